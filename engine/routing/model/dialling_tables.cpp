#include "engine/routing/model/dialling_tables.h"

namespace slcr {

const OfficeCode *DiallingTables::officeCodeOf(std::string_view national) const
{
    return longestPrefix(Prefix(national), officeCodes).value;
}

std::optional<DirectoryNumber> DiallingTables::directoryNumber(std::string_view national) const
{
    if (national.size() >= Prefix::maxDigits)
        return std::nullopt;
    if (const auto code = longestPrefix(Prefix(national), officeCodes); code.key) {
        const auto *numbers = numbersByOfficeCode.find(code.value->index);
        if (const StoredNumber *number = numbers ? numbers->find(Prefix(national.substr(code.key->size()))) : nullptr)
            return DirectoryNumber{number->status, number->hasTrigger, number->subscriber};
    }
    if (const std::string *subscriber = subscribersByNumber.find(Prefix(national)))
        return DirectoryNumber{NumberStatus::Assigned, false, *subscriber};
    return std::nullopt;
}

} // namespace slcr
