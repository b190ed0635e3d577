#pragma once

#include "engine/data/journal/transaction.h"
#include "engine/portability/progress_meter.h"
#include "engine/routing/index/ported_numbers.h"

namespace slcr {

/// The effect of a file's rows on the portability table, worked out on a copy and so on any thread.
class PortedImport
{
public:
    enum class Mode { Merge, Replace };

    struct Counts {
        qint64 added = 0;
        qint64 changed = 0;
        qint64 removed = 0;
    };

    /// Later runs override earlier ones.
    PortedImport(Dataset data, const std::vector<PortedFile> &runs, Mode mode, const Progress &progress = {});

    const Counts &counts() const { return m_counts; }
    /// Puts the new file on disk. `source` is what the operator calls the one that was read.
    void store(const QString &source);
    /// After store(). Throws a StaleEdit if another import has come between.
    void applyTo(Transaction &edits) const;

private:
    struct SingleEdit {
        WholeNumber number;
        WholeNumber before;
        WholeNumber after;
    };

    void merge(const std::vector<PortedFile> &runs, Mode mode, ProgressMeter meter);
    void count(WholeNumber before, WholeNumber after);

    Dataset m_data;
    std::optional<Record> m_before;
    std::optional<Record> m_after;
    bool m_writesBase;
    bool m_changesFiles = false;
    std::string m_bytes;
    std::shared_ptr<const BulkFile> m_file; ///< Open, so that it is not pruned before its commit.
    std::vector<SingleEdit> m_singleEdits;
    Counts m_counts;
};

} // namespace slcr
