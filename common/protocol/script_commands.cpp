#include "common/protocol/declaring.h"

#include "common/schema/tables.h"

namespace slcr::declaring {

std::vector<Command> scriptCommands()
{
    const Table &script = tables::script();
    Field active = script.field("active");
    active.defaultText.clear();
    // clang-format off
    return {
        {ScriptCommand::Load, "load", "script", Role::Operator, Effect::Edits, "Compile a Lua file, and store it as a script's next version.",
         {script.idField(), Field("file", FieldType::Upload, "The file, on the console's host").required(), active,
          script.field("on-failure"), dryRun()}},
        {ScriptCommand::Show, "show", "scripts", Role::Viewer, Effect::Reads, "List the scripts, with their calls, failures and time since the start.", paging(),
         {"id", "version", "active", "on-failure", "trace", "hooks", "calls", "failures", "time", "mean-time", "last-failure"}},
    };
    // clang-format on
}

} // namespace slcr::declaring
