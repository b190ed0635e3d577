#include "engine/signalling/sip/call_facts.h"

#include "common/values/country.h"

#include <algorithm>

namespace slcr {

namespace {

constexpr std::uint8_t highestLineInformation = 99;
constexpr std::uint8_t highestCircuitCode = 15;
constexpr std::uint8_t highestCause = 127;

std::optional<std::uint8_t> numberUpTo(std::uint8_t highest, std::string_view text)
{
    if (text.size() > 2 && text.front() == '"' && text.back() == '"')
        text = text.substr(1, text.size() - 2);
    const auto number = ascii::toNumber<std::uint8_t>(text);
    return number && *number <= highest ? number : std::nullopt;
}

bool namesLineInformation(std::string_view name)
{
    return ascii::equalsIgnoringCase(name, "oli") || ascii::equalsIgnoringCase(name, "isup-oli");
}

/// The `cause` of RFC 4458 is a SIP status, which is out of this range.
void takeCause(std::string_view text, Query &query)
{
    if (query.releaseCause == Cause::None)
        query.releaseCause = static_cast<Cause>(numberUpTo(highestCause, text).value_or(0));
}

/// A global-cic (RFC 4694 section 4) has a country code in front.
void takeCarrierCode(std::string_view text, Query &query)
{
    const DialledNumber code = DialledNumber::parse(text);
    const std::string_view digits = code.digits.view();
    const std::string_view country = code.plus ? digits.substr(0, countryCodeLength(digits)) : "";
    query.carrierCode = digits.substr(country.size());
    if (code.plus && !query.carrierCode.empty())
        query.carrierCountry = ascii::toNumber<std::uint16_t>(country).value_or(0);
}

/// That of a local-cic.
void takeCarrierContext(std::string_view text, Query &query)
{
    const DialledNumber context = DialledNumber::parse(text);
    const std::string_view digits = context.digits.view();
    if (context.plus)
        query.carrierCountry = ascii::toNumber<std::uint16_t>(digits.substr(0, countryCodeLength(digits))).value_or(0);
}

/// Goes by the text, so that user, URI and header parameters are all alike, and no header is decoded for it.
std::optional<std::uint8_t> lineInformationIn(std::string_view header)
{
    constexpr auto none = std::string_view::npos;
    for (std::size_t at = header.find(';'); at != none; at = header.find(';', at + 1)) {
        std::string_view rest = header.substr(at + 1);
        if (!namesLineInformation(ascii::trimmed(ascii::takeUntil(rest, '='))))
            continue;
        const bool isInDisplayName = std::ranges::count(header.substr(0, at), '"') % 2 != 0;
        const auto value =
            numberUpTo(highestLineInformation, ascii::trimmed(rest.substr(0, rest.find_first_of(";@>,"))));
        if (value && !isInDisplayName)
            return value;
    }
    return std::nullopt;
}

/// RFC 3326 section 2: a list of protocols, each with its parameters.
void readReason(std::string_view reasons, Query &query)
{
    while (!reasons.empty()) {
        std::string_view parameters = takeItem(reasons, ',');
        if (!ascii::equalsIgnoringCase(takeItem(parameters, ';'), "Q.850"))
            continue;
        while (!parameters.empty()) {
            std::string_view value = takeItem(parameters, ';');
            if (ascii::equalsIgnoringCase(ascii::trimmed(ascii::takeUntil(value, '=')), "cause"))
                takeCause(ascii::trimmed(value), query);
        }
    }
}

} // namespace

void readUriFact(std::string_view name, std::string_view value, Query &query)
{
    if (namesLineInformation(name) && !query.lineInformation)
        query.lineInformation = numberUpTo(highestLineInformation, value);
    else if (ascii::equalsIgnoringCase(name, "cic") && query.carrierCode.empty())
        takeCarrierCode(value, query);
    else if (ascii::equalsIgnoringCase(name, "cic-context") && query.carrierCountry == 0)
        takeCarrierContext(value, query);
    else if (ascii::equalsIgnoringCase(name, "noa") && !query.nature)
        query.nature = parseNature(value);
    else if (ascii::equalsIgnoringCase(name, "circuit-code") && !query.circuitCode)
        query.circuitCode = numberUpTo(highestCircuitCode, value);
    else if (ascii::equalsIgnoringCase(name, "cause"))
        takeCause(value, query);
}

void readHeaderFacts(const HeaderLines &lines, Query &query)
{
    for (const std::string_view identity : lines.assertedIdentities) {
        if (!query.lineInformation)
            query.lineInformation = lineInformationIn(identity);
    }
    if (!query.lineInformation)
        query.lineInformation = lineInformationIn(lines.from);
    for (const std::string_view reasons : lines.reasons)
        readReason(reasons, query);
}

void writeReceivedCarrierCode(const Query &query, std::string_view ownCountry, TextBuffer &out)
{
    out << ";cic=+";
    if (query.carrierCountry == 0)
        out << ownCountry;
    else
        out.number(query.carrierCountry);
    out << query.carrierCode.view();
}

} // namespace slcr
