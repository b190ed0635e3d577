#include "common/schema/choices.h"
#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/data/tables/compile_dialling.h"

namespace slcr {

namespace {

std::optional<CarrierId> servingSwitchOf(Dataset &data, const Record &record)
{
    return record.has("switch-id") ? std::optional(data.carrierId(record.bytes("switch-id"))) : std::nullopt;
}

void compileSubscriber(Dataset &data, const std::string &id, const Record *record)
{
    Subscriber subscriber;
    if (record) {
        subscriber = {nationalNumberOf(data.snapshot(), record->bytes("dn1")),
                      record->bytes("sub-profile-id"),
                      {record->bytes("pic1"), record->bytes("pic2"), record->bytes("pic3")},
                      servingSwitchOf(data, *record),
                      record->text("status") == u"TEMP-DISCONNECTED"};
    }
    DiallingTables &tables = editDialling(data);
    const Prefix number(subscriber.number);
    if (const std::string *owner = tables.subscribersByNumber.find(number); owner && *owner != id)
        throw Refusal(QString("dn1: subscriber %1 has that number").arg(toQString(*owner)), "dn1");
    if (const Subscriber *old = tables.subscribers.find(id))
        tables.subscribersByNumber.erase(Prefix(old->number));
    if (!subscriber.number.empty())
        tables.subscribersByNumber.edit(number) = id;
    if (record)
        tables.subscribers.edit(id) = subscriber;
    else
        tables.subscribers.erase(id);
}

SubscriberProfile subscriberProfileOf(Dataset & /*data*/, const Record &record)
{
    return {record.bytes("dial-plan-id"), record.bytes("pop-id"), record.flag("ea-use-pic1")};
}

PointOfPresence pointOfPresenceOf(Dataset &data, const Record &record)
{
    return {record.flag("itp"),
            record.flag("block-eawopic"),
            record.bytes("lecoss-route-guide-id"),
            record.bytes("pic2"),
            nationalNumberOf(data.snapshot(), record.bytes("my-lrn")),
            record.bytes("customer-support-dn"),
            servingSwitchOf(data, record),
            timeZoneNamed(record.text("time-zone"))};
}

void compileOfficeCode(Dataset &data, const std::string &index, const Record *record)
{
    const auto digitsOf = [&](const Record &code) {
        return Prefix(nationalNumberOf(data.snapshot(), code.bytes("digit-string")));
    };
    auto &codes = editDialling(data).officeCodes;
    if (const OfficeCode *same = record ? codes.find(digitsOf(*record)) : nullptr; same && same->index != index)
        throw Refusal(QString("digit-string: office code %1 has those digits").arg(toQString(same->index)),
                      "digit-string");
    if (const auto old = data.find(tables::officeCode(), Record({{"office-code-index", toQString(index)}})))
        codes.erase(digitsOf(*old));
    if (record)
        codes.edit(digitsOf(*record)) = {index, servingSwitchOf(data, *record)};
}

void compileDirectoryNumber(Dataset &data, const std::string &id, const Record *record)
{
    const std::vector<std::string> parts = keyParts(id);
    auto &numbers = editDialling(data).numbersByOfficeCode.edit(parts[0]);
    if (record)
        numbers.edit(Prefix(parts[1])) = {choiceOf<NumberStatus>(tables::directoryNumber(), *record, "status"),
                                          record->flag("lnp-trigger"), record->bytes("sub-id")};
    else
        numbers.erase(Prefix(parts[1]));
}

void compilePortedOfficeCode(Dataset &data, const std::string &digits, const Record *record)
{
    static const auto present = std::make_shared<const bool>(true);
    editDialling(data).portedOfficeCodes.put(digits, patternOf(digits), record ? present : nullptr);
}

PortabilityProfile portabilityProfileOf(Dataset & /*data*/, const Record &record)
{
    return {record.flag("all-call-query"), record.flag("onward-call-routing"), record.flag("query-on-release"),
            static_cast<Cause>(record.integer("release-cause", static_cast<qint64>(Cause::Ported)))};
}

void compileCallTypeProfile(Dataset &data, const std::string &callType, const Record *record)
{
    const auto type = choiceNamed<CallType>(QString::fromStdString(callType));
    editDialling(data).callTypeAllowsDip.at(indexOf(type)) = record && record->flag("lnp-query");
}

} // namespace

std::vector<CompiledTable> subscriberCompilers()
{
    return {
        {tables::subscriber(), compileSubscriber},
        {tables::subscriberProfile(), compileInto(&DiallingTables::subscriberProfiles, subscriberProfileOf)},
        {tables::pointOfPresence(), compileInto(&DiallingTables::pointsOfPresence, pointOfPresenceOf)},
        {tables::officeCode(), compileOfficeCode},
        {tables::directoryNumber(), compileDirectoryNumber},
        {tables::portedOfficeCode(), compilePortedOfficeCode},
        {tables::portabilityProfile(), compileInto(&DiallingTables::portabilityProfiles, portabilityProfileOf)},
        {tables::callTypeProfile(), compileCallTypeProfile},
    };
}

} // namespace slcr
