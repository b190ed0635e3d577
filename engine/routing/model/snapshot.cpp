#include "engine/routing/model/snapshot.h"

namespace slcr {

namespace {

Carrier unlistedCarrier(Carrier::Kind kind, const std::string &name)
{
    Carrier carrier;
    carrier.id = noCarrierId;
    carrier.kind = kind;
    carrier.isDefined = true;
    carrier.name = name;
    return carrier;
}

} // namespace

Carrier Carrier::outgoingTrunkGroup(const std::string &id)
{
    Carrier carrier = unlistedCarrier(Kind::TrunkGroup, id);
    carrier.tgids[indexOf(Jurisdiction::InterArea)] = id;
    return carrier;
}

const Carrier &Carrier::askingSwitch()
{
    static const Carrier carrier = unlistedCarrier(Kind::AskingSwitch, "switch");
    return carrier;
}

std::optional<TierMatch> longestMatchIn(const Tier &tier, std::string_view number)
{
    const auto country = longestPrefix(Prefix(number), tier.countries);
    if (!country.key)
        return std::nullopt;
    const CodeTable::Match code = country.value->longestMatch(Prefix(number.substr(country.key->size())));
    if (!code.key)
        return std::nullopt;
    return TierMatch{*country.key, *code.key, code.list};
}

std::optional<TierMatch> searchTier(const Tier &tier, const Number &number)
{
    if (number.isWhole()) [[likely]]
        return longestMatchIn(tier, number.view());
    if (number.kind == NumberKind::Routing) {
        const auto match = ascii::allDigits(number.view()) ? longestMatchIn(tier, number.view()) : std::nullopt;
        return match && match->country.size() + match->code.size() == number.size() ? match : std::nullopt;
    }
    const CodeTable *anyCountry = tier.countries.find(Prefix());
    if (!anyCountry)
        return std::nullopt;
    CodeTable::Match code = anyCountry->longestMatch(Prefix(number.view()));
    if (code.key && code.key->size() != number.size())
        code = anyCountry->longestMatch(Prefix());
    return code.key ? std::optional(TierMatch{Prefix(), *code.key, code.list}) : std::nullopt;
}

} // namespace slcr
