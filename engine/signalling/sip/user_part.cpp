#include "engine/signalling/sip/user_part.h"

#include "common/values/ascii.h"
#include "common/values/numbering_plan.h"
#include "engine/signalling/sip/call_facts.h"

namespace slcr {

namespace {

/// 101XXXX#, which asks for a carrier's own dial tone.
bool isCutThrough(std::string_view dialled)
{
    constexpr std::size_t digits = 7;
    return dialled.size() == digits + 1 && dialled.back() == '#' && dialled.starts_with("101") &&
           ascii::allDigits(dialled.substr(0, digits));
}

DialledNumber calledNumberIn(std::string_view dialled)
{
    return DialledNumber::parse(isCutThrough(dialled) ? dialled.substr(0, dialled.size() - 1) : dialled);
}

/// Where the trunk group ends, or npos. A * does that only between something and a number, so *67 stays as dialled.
std::size_t separatorIn(std::string_view target)
{
    const std::size_t star = target.find('*');
    const std::size_t hash = target.find('#');
    return star != 0 && star < hash && !calledNumberIn(target.substr(star + 1)).empty() ? star : hash;
}

} // namespace

std::string_view readTarget(std::string_view user, Query &query)
{
    std::string_view number = ascii::takeUntil(user, ';');
    if (const std::size_t separator = separatorIn(number);
        separator != std::string_view::npos && !isCutThrough(number)) {
        query.trunkGroup = number.substr(0, separator);
        query.naming = TrunkGroupNaming::BeforeNumber;
        number.remove_prefix(separator + 1);
    }
    query.called = calledNumberIn(number);
    query.mayHaveTechPrefix = true;
    return user;
}

bool readOptions(std::string_view beforeHost, std::string_view afterHost, Query &query)
{
    bool asksForTrace = false;
    std::string_view lrn;
    std::string_view lrnContext;
    for (std::string_view options : {beforeHost, afterHost}) {
        while (!options.empty()) {
            std::string_view value = ascii::takeUntil(options, ';');
            const std::string_view name = ascii::takeUntil(value, '=');
            if (ascii::equalsIgnoringCase(name, "npdi"))
                query.portabilityChecked = !ascii::equalsIgnoringCase(value, "no");
            else if (ascii::equalsIgnoringCase(name, "rn") && query.lrn.empty() && !value.empty())
                query.lrn = DialledNumber::parseRouting(lrn = value);
            else if (ascii::equalsIgnoringCase(name, "rn-context"))
                lrnContext = value;
            else if (ascii::equalsIgnoringCase(name, "phone-context"))
                query.called = inPhoneContext(query.called, value);
            else if (ascii::equalsIgnoringCase(name, "trace"))
                asksForTrace = true;
            else
                readUriFact(name, value, query);
        }
    }
    if (!lrnContext.empty())
        query.lrn = inRoutingContext(query.lrn, lrnContext);
    // RFC 4694 section 5.1: npdi with no rn would tell the next switch that the number is not ported.
    if (!lrn.empty() && query.lrn.empty())
        query.portabilityChecked = false;
    return asksForTrace;
}

std::string_view parameterValue(std::string_view parameters, std::string_view name)
{
    while (!parameters.empty()) {
        std::string_view value = ascii::takeUntil(parameters, ';');
        if (ascii::equalsIgnoringCase(ascii::takeUntil(value, '='), name))
            return value;
    }
    return {};
}

} // namespace slcr
