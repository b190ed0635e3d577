#include "engine/sip/user_part.h"

#include "common/values/ascii.h"

namespace slcr {

std::string_view readTarget(std::string_view user, Query &query)
{
    std::string_view number = ascii::takeUntil(user, ';');
    if (number.find('#') != std::string_view::npos)
        query.trunkGroup = ascii::takeUntil(number, '#');
    query.called = DialledNumber::parse(number);
    return user;
}

bool readOptions(std::string_view options, Query &query)
{
    bool asksForTrace = false;
    while (!options.empty()) {
        std::string_view value = ascii::takeUntil(options, ';');
        const std::string_view name = ascii::takeUntil(value, '=');
        if (ascii::equalsIgnoringCase(name, "npdi"))
            query.portabilityChecked = !ascii::equalsIgnoringCase(value, "no");
        else if (ascii::equalsIgnoringCase(name, "rn") && query.lrn.empty())
            query.lrn = DialledNumber::parse(value);
        else if (ascii::equalsIgnoringCase(name, "trace"))
            asksForTrace = true;
    }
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
