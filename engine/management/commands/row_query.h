#pragma once

#include "common/schema/row_page.h"
#include "engine/data/tables/dataset.h"

namespace slcr {

/// The filters and the order of a `show` of one table.
class RowQuery
{
public:
    /// Throws a Refusal that names the field at fault.
    RowQuery(const Table &table, const Record &arguments);

    /// Whether run() goes straight to its rows, and need not read the whole table.
    bool isDirect() const { return m_conditions.empty() && m_search.isEmpty() && !m_sortField; }
    RowPage run(const Dataset &data, std::size_t offset, std::size_t limit) const;

private:
    struct Condition {
        const Field *field;
        QStringList items; ///< Each must be among the field's.
        bool isPrefix;

        bool holds(const Record &record) const;
    };

    void addCondition(const Field &field, const QString &text);
    Record shown(Record record) const;
    bool matches(const Record &record) const;
    RowPage scanRecords(const Dataset &data, std::size_t offset, std::size_t limit) const;
    RowPage scanRouteCodes(const Dataset &data, std::size_t offset, std::size_t limit) const;
    void sort(std::vector<Record> &records, std::size_t needed) const;

    const Table &m_table;
    Record m_scope;
    std::vector<Condition> m_conditions;
    QString m_search;
    const Field *m_sortField = nullptr;
    bool m_isDescending = false;
};

} // namespace slcr
