#include "common/protocol/declaring.h"

namespace slcr::declaring {

std::vector<Command> portedCommands()
{
    using enum FieldType;
    // clang-format off
    return {
        {PortedCommand::Import, "import", "ported-numbers", Role::Operator, Effect::Edits, "Read a whole portability table, or a day's changes to it.",
         {Field("file", Upload, "CSV file or xlsx workbook, on the console's host").required(),
          Field("mode", Choice, "With replace, numbers that the file lacks are removed").oneOf({"merge", "replace"}).byDefault("merge"),
          Field("columns", Text, "Each column's role in order: number, lrn, action, or - to pass it over"), dryRun()},
         {"line", "reason"}, nullptr, {"columns", "read", "kept", "refused", "added", "changed", "removed"}},
    };
    // clang-format on
}

} // namespace slcr::declaring
