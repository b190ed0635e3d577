#pragma once

#include "engine/data/tables/dataset.h"

namespace slcr {

/// How one table's records are kept in a Dataset. The methods are those of Dataset.
class Rows
{
public:
    Rows() = default;
    virtual ~Rows() = default;
    Q_DISABLE_COPY_MOVE(Rows)

    virtual std::optional<Record> find(const Dataset &data, const Record &key) const = 0;
    virtual void put(Dataset &data, const Record &record) const = 0;
    virtual void erase(Dataset &data, const Record &key) const = 0;
    virtual std::size_t count(const Dataset &data, const Record &scope) const;
    virtual void scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const = 0;
};

/// A table that is small enough to keep as records, beside their compiled form.
class RecordRows : public Rows
{
public:
    /// Brings the snapshot into line with the record of that key; a null record means that it is gone. May be empty.
    using Compile = std::function<void(Dataset &data, const std::string &key, const Record *record)>;

    RecordRows(const Table &table, Compile compile) : m_table(table), m_compile(std::move(compile)) {}
    std::optional<Record> find(const Dataset &data, const Record &key) const override;
    void put(Dataset &data, const Record &record) const override;
    void erase(Dataset &data, const Record &key) const override;
    std::size_t count(const Dataset &data, const Record &scope) const override;
    void scan(const Dataset &data, const Record &scope, const RecordVisitor &visit, std::size_t skip) const override;

private:
    const Table &m_table;
    Compile m_compile;
};

// These can run to millions of rows, so they exist only in the snapshot and become records on demand.
const Rows &routeCodeRows();
const Rows &qualityRows();
const Rows &portedRows();

} // namespace slcr
