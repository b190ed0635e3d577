#pragma once

#include "common/values/trace.h"

#include <string_view>

namespace slcr {

/// Adds a step if the call is traced. Facts are turned into text only then.
template <typename... Facts>
void note(Trace *trace, TraceEvent event, const Facts &...facts)
{
    if (!trace) [[likely]]
        return;
    [[maybe_unused]] const auto text = [](const auto &fact) {
        if constexpr (requires { fact.toString(); })
            return fact.toString();
        else
            return std::string(fact);
    };
    trace->steps.push_back({event, {text(facts)...}});
}

} // namespace slcr
