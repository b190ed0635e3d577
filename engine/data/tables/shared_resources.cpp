#include "engine/data/tables/shared_resources.h"

#include "engine/scripting/lua_script.h"

namespace slcr {

SharedResources::SharedResources() : scriptState(std::make_shared<SharedScriptState>()) {}

} // namespace slcr
