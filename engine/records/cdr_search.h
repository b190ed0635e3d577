#pragma once

#include "common/records/cdr_filter.h"
#include "common/values/progress.h"
#include "engine/records/summary_cache.h"

#include <QJsonArray>

#include <functional>

namespace slcr {

/// Searches every CDR file of a directory, as it is when each call begins. Thread-safe.
/// Records come in the order of their times, whichever file holds them. A file that cannot be read is a Refusal.
class CdrSearch
{
public:
    static constexpr std::size_t maxBuckets = 100'000;

    struct Page {
        QJsonArray rows;
        std::uint64_t total = 0;
    };

    struct Histogram {
        Timestamp from;
        std::chrono::microseconds step{};
        std::vector<std::uint64_t> routed;
        std::vector<std::uint64_t> failed;
    };

    explicit CdrSearch(QString directory);

    Page page(const CdrFilter &filter, std::uint64_t offset, std::size_t limit, bool newestFirst,
              const Progress &progress);

    /// Over the filter's range; an end that it leaves open is that of the matching records. There are no buckets if an
    /// end is open and nothing matches.
    Histogram histogram(const CdrFilter &filter, std::size_t buckets, const Progress &progress);

    /// Oldest first, on the calling thread. The record is valid only during the call.
    void forEach(const CdrFilter &filter, const std::function<void(const Cdr &)> &visit, const Progress &progress);

private:
    QString m_directory;
    SummaryCache m_cache;
};

} // namespace slcr
