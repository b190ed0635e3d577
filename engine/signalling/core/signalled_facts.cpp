#include "engine/signalling/core/signalled_facts.h"

#include <charconv>
#include <utility>

namespace slcr {

void appendSignalledFacts(const Query &query, const Decision &decision, TextBuffer &line)
{
    std::string_view separator;
    const auto key = [&](std::string_view name) -> TextBuffer & {
        return line << std::exchange(separator, " ") << name << '=';
    };
    if (query.portabilityChecked)
        key("npdi") << "yes";
    if (query.asksOnlyForPortability)
        key("query") << "lnp";
    if (query.nature)
        key("noa").number(indexOf(*query.nature));
    if (query.lineInformation)
        key("oli").number(*query.lineInformation);
    if (!query.carrierCode.empty())
        key("cic") << query.carrierCode.view();
    if (query.circuitCode)
        key("circuit-code").number(*query.circuitCode);
    if (query.releaseCause != Cause::None)
        key("release-cause").number(indexOf(query.releaseCause));
    if (decision.portability.wasDippedHere)
        key("dip") << decision.called.view() << ':' << decision.portability.lrn.view();
    // The record's own LRN is then not the one that came.
    if ((decision.portability.wasDippedHere || decision.portability.ignoresInboundDip) && !query.lrn.empty())
        key("rn") << (query.lrn.plus ? "+" : "") << query.lrn.digits.view();
}

void readSignalledFacts(std::string_view facts, Query &query, Dip &dip)
{
    while (!facts.empty()) {
        std::string_view value = ascii::takeUntil(facts, ' ');
        const std::string_view key = ascii::takeUntil(value, '=');
        if (key == "npdi") {
            query.portabilityChecked = true;
        } else if (key == "query") {
            query.asksOnlyForPortability = value == "lnp";
        } else if (key == "service-key" && value.starts_with("0x")) {
            std::from_chars(value.data() + 2, value.data() + value.size(), query.serviceKey.emplace(), 16);
        } else if (key == "noa") {
            query.nature = parseNature(value);
        } else if (key == "oli") {
            query.lineInformation = ascii::toNumber<std::uint8_t>(value);
        } else if (key == "cic") {
            query.carrierCode = DialledNumber::parse(value).digits;
        } else if (key == "circuit-code") {
            query.circuitCode = ascii::toNumber<std::uint8_t>(value);
        } else if (key == "release-cause") {
            query.releaseCause = static_cast<Cause>(ascii::toNumber<std::uint8_t>(value).value_or(0));
        } else if (key == "dip") {
            dip.number = DialledNumber::parse(ascii::takeUntil(value, ':')).digits;
            dip.lrn = DialledNumber::parseRouting(value).digits;
            query.dips = {&dip, 1};
            query.lrn = {};
        } else if (key == "rn") {
            query.lrn = DialledNumber::parseRouting(value);
        }
    }
}

} // namespace slcr
