#pragma once

#include <string>

namespace slcr {

/// The script that a record selects, if it selects one, and what it passes to it.
struct ScriptChoice {
    std::string script;
    std::string parameter;
};

} // namespace slcr
