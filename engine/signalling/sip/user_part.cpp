#include "engine/signalling/sip/user_part.h"

#include "common/values/ascii.h"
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

/// RFC 4694 section 4: a local-rn follows the digits of its rn-context. A context that is a domain name adds nothing.
void applyContext(DialledNumber &lrn, std::string_view contextText)
{
    constexpr std::size_t northAmericanLength = 11;
    const DialledNumber context = DialledNumber::parse(contextText);
    if (lrn.empty() || lrn.plus || !context.plus)
        return;
    const Digits whole(context.digits.view(), lrn.digits.view());
    // Some switches name the context although the number has it already.
    const bool fits =
        whole.view().starts_with('1') ? whole.size() == northAmericanLength : whole.size() <= DialledNumber::maxDigits;
    // Ten digits under +1 are a whole national number, which the CDR keeps as it came.
    if (fits && context.digits.view() != "1")
        lrn = {whole, true};
}

} // namespace

std::string_view readTarget(std::string_view user, Query &query)
{
    std::string_view number = ascii::takeUntil(user, ';');
    if (number.find('#') != std::string_view::npos && !isCutThrough(number))
        query.trunkGroup = ascii::takeUntil(number, '#');
    if (isCutThrough(number))
        number.remove_suffix(1);
    query.called = DialledNumber::parse(number);
    return user;
}

bool readOptions(std::string_view beforeHost, std::string_view afterHost, Query &query)
{
    bool asksForTrace = false;
    std::string_view lrnContext;
    for (std::string_view options : {beforeHost, afterHost}) {
        while (!options.empty()) {
            std::string_view value = ascii::takeUntil(options, ';');
            const std::string_view name = ascii::takeUntil(value, '=');
            if (ascii::equalsIgnoringCase(name, "npdi"))
                query.portabilityChecked = !ascii::equalsIgnoringCase(value, "no");
            else if (ascii::equalsIgnoringCase(name, "rn") && query.lrn.empty())
                query.lrn = DialledNumber::parse(value);
            else if (ascii::equalsIgnoringCase(name, "rn-context"))
                lrnContext = value;
            else if (ascii::equalsIgnoringCase(name, "trace"))
                asksForTrace = true;
            else
                readUriFact(name, value, query);
        }
    }
    if (!lrnContext.empty())
        applyContext(query.lrn, lrnContext);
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
