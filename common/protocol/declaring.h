#pragma once

#include "common/protocol/command.h"

// What the files that declare commands share.
namespace slcr::declaring {

using Fields = std::vector<Field>;

inline Fields operator+(Fields first, const Fields &second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

inline Field countField(FieldName name, const char *help)
{
    return Field(name, FieldType::Integer, help).between(0, anyCount);
}

inline Fields paging()
{
    return {countField("offset", "Rows to pass over").byDefault("0"),
            Field("limit", FieldType::Integer, "Most rows to return").between(0, 10'000).byDefault("1000")};
}

inline Field dryRun()
{
    return {"dryRun", FieldType::Boolean, "Give the same reply, and change nothing"};
}

std::vector<Command> fleetCommands();
std::vector<Command> portedCommands();
std::vector<Command> qualityCommands();
std::vector<Command> rateCommands();
std::vector<Command> scriptCommands();

} // namespace slcr::declaring
