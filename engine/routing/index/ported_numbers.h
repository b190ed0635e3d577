#pragma once

#include "common/values/number.h"
#include "engine/routing/index/ported_file.h"
#include "engine/routing/index/shared_map.h"

#include <functional>

namespace slcr {

/// What imports have made: a base, and the changes since it was written.
struct ImportedNumbers {
    PortedFile base;
    PortedFile delta;

    /// `foundInBase` spares the search of the base, if it is this number's.
    WholeNumber lrnOf(WholeNumber number, const PortedEntry &foundInBase = {}) const;
};

/// The local portability table: imported numbers, under single edits. It is cheap to copy.
class PortedNumbers
{
public:
    /// Return false to stop.
    using Visitor = std::function<bool(WholeNumber number, WholeNumber lrn)>;

    /// Empty if the number is not ported. Both have their country code.
    Digits routingNumberOf(std::string_view number, const PortedEntry &foundInBase = {}) const;
    WholeNumber lrnOf(WholeNumber number, const PortedEntry &foundInBase = {}) const;

    std::size_t size() const;
    /// endOfNumbers if there are not that many.
    WholeNumber numberAt(std::size_t position) const;
    void visitFrom(WholeNumber from, const Visitor &visit) const;

    const ImportedNumbers &imported() const { return m_imported; }
    void setImported(ImportedNumbers imported);

    /// Every number that was ever edited singly. The journal has the last word on these, so no file can change them.
    const SharedMap<WholeNumber, Porting> &edits() const { return m_edits; }
    /// With noNumber as its LRN, the number is not ported.
    void edit(WholeNumber number, WholeNumber lrn);

private:
    ImportedNumbers m_imported;
    SharedMap<WholeNumber, Porting> m_edits;
    std::int64_t m_weightOfEdits = 0;
};

Digits digitsOf(WholeNumber number);
/// As wholeNumberOf(), for a routing number with its country code, which may be hexadecimal.
WholeNumber storedRoutingNumberOf(std::string_view digits);

} // namespace slcr
