#include "engine/data/journal/ported_changes.h"

#include "engine/data/tables/ported_rows.h"

namespace slcr {

std::vector<Change> portedChangesFollowing(const Dataset &data, const Change &swap)
{
    if (swap.table != &tables::portedFile())
        return {};
    const auto stateOf = [](WholeNumber number, WholeNumber lrn) {
        return lrn == noNumber ? std::nullopt : std::optional(portedRecord(number, lrn));
    };
    const PortedNumbers &numbers = portedNumbersOf(data);
    const ImportedNumbers next = openImportedNumbers(data, swap.after ? &*swap.after : nullptr);
    std::vector<Change> changes;
    numbers.edits().visit([&](WholeNumber number, Porting edited) {
        const WholeNumber lrn = next.lrnOf(number);
        if (lrn != edited.lrn && numbers.imported().lrnOf(number) == edited.lrn)
            changes.push_back({&tables::portedNumber(), stateOf(number, edited.lrn), stateOf(number, lrn)});
        return true;
    });
    return changes;
}

} // namespace slcr
