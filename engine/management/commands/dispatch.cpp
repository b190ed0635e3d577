#include "engine/management/commands/dispatch.h"

#include <variant>

namespace slcr {

Result runCommand(const Call &call)
{
    const Handler handler = std::visit([](auto command) { return handlerOf(command); }, call.command.id);
    return handler(call);
}

} // namespace slcr
