#include "engine/data/tables/compile.h"

#include "common/schema/choices.h"
#include "common/schema/refusal.h"
#include "common/values/route_list.h"
#include "engine/data/tables/compile_dialling.h"

#include <cmath>

namespace slcr {

namespace {

std::vector<CarrierId> skipsOf(Dataset &data, const Record &record)
{
    std::vector<CarrierId> skips = carrierIds(data, record.list("skips"));
    std::ranges::sort(skips);
    return skips;
}

/// Null if the record names no other country than the site's.
const NumberingPlan *foreignNumberingOf(Dataset &data, const Record &record)
{
    const std::string code = record.bytes("country-code");
    if (code.empty() || code == data.snapshot().settings.numbering.countryCode())
        return nullptr;
    const NumberingPlan *plan = NumberingPlan::ofCountry(code);
    if (!plan)
        throw Refusal("country-code: " + record.text("country-code") + " is not a country code", "country-code");
    return plan;
}

} // namespace

void compileCustomer(Dataset &data, const std::string &id, const Record *record)
{
    if (!record) {
        data.snapshot().customers.erase(id);
        return;
    }
    auto customer = std::make_shared<Customer>();
    customer->id = data.customerIds().intern(id);
    customer->name = id;
    customer->skips = skipsOf(data, *record);
    customer->minQuality = qualityFrom(record->value("min-quality"));
    if (record->has("response-type"))
        customer->responseType = choiceNamed<ResponseType>(record->text("response-type"));
    if (record->has("redirect-code"))
        customer->redirectCode = record->text("redirect-code").toInt();
    customer->sellDeck = record->bytes("sell-deck");
    customer->minMargin = Margin::parse(record->bytes("min-margin")).value_or(Margin());
    customer->script = scriptChoiceOf(*record);
    data.snapshot().customers.edit(id) = std::move(customer);
}

void compileTrunkGroup(Dataset &data, const std::string &id, const Record *record)
{
    Snapshot &snapshot = data.snapshot();
    // These may be refused, so they come before any change.
    const std::shared_ptr<const TrunkDialling> dialling = record ? trunkDiallingOf(data, *record) : nullptr;
    const NumberingPlan *numbering = record ? foreignNumberingOf(data, *record) : nullptr;
    std::vector<CarrierId> skips = record ? skipsOf(data, *record) : std::vector<CarrierId>();
    if (const auto *old = snapshot.trunkGroups.find(id)) {
        for (const IpNetwork &network : (*old)->sources)
            snapshot.sources.remove(network, (*old)->techPrefix, id);
    }
    if (!record) {
        snapshot.trunkGroups.erase(id);
        return;
    }
    auto trunkGroup = std::make_shared<TrunkGroup>();
    trunkGroup->tiers = {record->bytes("local-tier"), record->bytes("intra-area-tier"), record->bytes("tier"),
                         record->bytes("unknown-tier")};
    trunkGroup->skips = std::move(skips);
    trunkGroup->customer = record->bytes("customer");
    trunkGroup->form = record->text("number-format") == u"e164" ? SenderForm::E164 : SenderForm::AsDialled;
    trunkGroup->numbering = numbering;
    RuleKeys<std::string> &keys = trunkGroup->ruleKeys = ruleKeysOf(*record);
    keys.direction = record->bytes("call-direction");
    for (const auto &[key, otherwise] : {std::pair(&keys.direction, "*out"),
                                         {&keys.category, "call"},
                                         {&keys.account, trunkGroup->customer.c_str()}}) {
        if (key->empty())
            *key = otherwise;
    }
    trunkGroup->script = scriptChoiceOf(*record);
    trunkGroup->dialling = dialling;
    for (const QString &source : record->list("caller-from"))
        trunkGroup->callerFrom.push_back(choiceNamed<CallerSource>(source));
    trunkGroup->techPrefix = record->bytes("tech-prefix");
    trunkGroup->sources = networksFrom(record->list("sources"));
    for (const IpNetwork &network : trunkGroup->sources)
        snapshot.sources.add(network, trunkGroup->techPrefix, id);
    snapshot.trunkGroups.edit(id) = std::move(trunkGroup);
}

// Lists and quality entries may still name a carrier that is gone, so its entry stays, undefined.
void compileCarrier(Dataset &data, const std::string &id, const Record *record)
{
    const Record values = record ? *record : Record();
    const NumberingPlan *numbering = foreignNumberingOf(data, values);
    Carrier &carrier = data.editCarrier(id);
    carrier.numbering = numbering;
    carrier.isDefined = record != nullptr;
    carrier.inService = values.value("in-service").toBool(true);
    carrier.numberFormat = findChoice<NumberFormat>(values.text("number-format")).value_or(NumberFormat::E164);
    carrier.strip = static_cast<std::size_t>(values.integer("strip"));
    carrier.setHost(values.bytes("host"));
    carrier.prefix = values.bytes("prefix");
    carrier.excludedTiers = toStdStrings(values.list("exclude-tiers"));
    carrier.swid = values.bytes("swid");
    carrier.tgids = {values.bytes("local-tgid"), values.bytes("intra-area-tgid"), values.bytes("tgid"),
                     values.bytes("unknown-tgid")};
    carrier.trunkContext = values.bytes("trunk-context");
    compileSelectableCarrier(data, id, record);
}

void compileServiceKey(Dataset &data, const std::string &id, const Record *record)
{
    const std::uint64_t key = std::stoull(id, nullptr, 16);
    if (!record) {
        data.snapshot().services.erase(key);
        return;
    }
    const auto treatment = [&](FieldKey field, Treatment otherwise) {
        return findChoice<Treatment>(record->text(field)).value_or(otherwise);
    };
    data.snapshot().services.edit(key) = {treatment("service", Treatment::Route),
                                          treatment("no-route", Treatment::Continue),
                                          record->bytes("trunk-group"),
                                          record->bytes("device"),
                                          static_cast<std::uint32_t>(record->integer("announcement")),
                                          scriptChoiceOf(*record)};
}

void compileTier(Dataset &data, const std::string &id, const Record *record)
{
    if (!record) {
        data.snapshot().tiers.erase(id);
        return;
    }
    std::vector<CarrierId> carriers = carrierIds(data, record->list("carriers"));
    if (carriers.size() > maxListCarriers)
        throw Refusal(QString("carriers: a tier may have at most %1").arg(maxListCarriers), "carriers");
    Tier &tier = data.snapshot().tiers.edit(id);
    tier.inheritTier = record->bytes("inherit-tier");
    tier.deckCarriers = std::move(carriers);
    tier.callSeconds = static_cast<std::uint32_t>(record->integer("call-length", Deck::minute));
}

Quality qualityFrom(const QJsonValue &percent)
{
    return static_cast<Quality>(std::lround(percent.toDouble() * 100));
}

std::vector<CarrierId> carrierIds(Dataset &data, const QStringList &names)
{
    std::vector<CarrierId> ids;
    for (const QString &name : names)
        ids.push_back(data.carrierId(name.toStdString()));
    return ids;
}

std::vector<IpNetwork> networksFrom(const QStringList &texts)
{
    std::vector<IpNetwork> networks;
    for (const QString &text : texts) {
        if (const auto network = IpNetwork::parse(text.toStdString()))
            networks.push_back(*network);
    }
    return networks;
}

std::vector<std::string> toStdStrings(const QStringList &texts)
{
    std::vector<std::string> strings;
    for (const QString &text : texts)
        strings.push_back(text.toStdString());
    return strings;
}

} // namespace slcr
