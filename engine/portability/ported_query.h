#pragma once

#include "common/schema/row_page.h"
#include "common/values/progress.h"
#include "engine/data/tables/dataset.h"
#include "engine/routing/index/ported_numbers.h"

namespace slcr {

/// The filters and the order of `show ported-number`. Only the rows of the page become records.
class PortedQuery
{
public:
    /// Throws a Refusal that names the field at fault.
    PortedQuery(Dataset data, const Record &arguments);

    /// Whether run() goes straight to its rows, and need not read the table.
    bool isDirect() const { return m_number.whole != noNumber || isWholeTable(); }
    RowPage run(std::size_t offset, std::size_t limit, const Progress &progress = {}) const;

private:
    /// One number, or how numbers begin, or with neither any number.
    struct Filter {
        WholeNumber whole = noNumber;
        std::string start;

        bool isEmpty() const { return whole == noNumber && start.empty(); }
        bool passes(WholeNumber number) const;
    };

    Filter filterIn(const Record &arguments, FieldKey key) const;
    bool isWholeTable() const { return m_number.isEmpty() && m_lrn.isEmpty() && m_search.empty() && !isSorted(); }
    bool isSorted() const { return m_sortsByLrn || m_isDescending; }
    void visitMatches(const Progress &progress, const std::function<void(WholeNumber, WholeNumber)> &visit) const;

    Dataset m_data;
    Filter m_number;
    Filter m_lrn;
    std::string m_search;
    bool m_sortsByLrn = false;
    bool m_isDescending = false;
};

} // namespace slcr
