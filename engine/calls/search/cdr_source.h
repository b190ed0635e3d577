#pragma once

#include "common/records/cdr_filter.h"
#include "common/schema/row_page.h"
#include "common/values/progress.h"

#include <functional>

namespace slcr {

/// CDRs that can be searched, as they are when each call begins. Thread-safe. Records come in the order of their times.
/// Failures are Refusals.
class CdrSource
{
public:
    static constexpr std::size_t maxBuckets = 100'000;

    struct Histogram {
        /// With no counts yet. The times are those of the first and the last matching record, if there is one.
        static Histogram empty(const CdrFilter &filter, std::size_t buckets, std::optional<Timestamp> earliest,
                               std::optional<Timestamp> latest);

        Timestamp from;
        std::chrono::microseconds step{};
        std::vector<std::uint64_t> routed;
        std::vector<std::uint64_t> failed;
    };

    CdrSource() = default;
    virtual ~CdrSource() = default;
    Q_DISABLE_COPY_MOVE(CdrSource)

    virtual RowPage page(const CdrFilter &filter, std::uint64_t offset, std::size_t limit, bool newestFirst,
                         const Progress &progress) = 0;

    /// Over the filter's range; an end that it leaves open is that of the matching records. There are no buckets if an
    /// end is open and nothing matches.
    virtual Histogram histogram(const CdrFilter &filter, std::size_t buckets, const Progress &progress) = 0;

    /// Oldest first, on the calling thread. The record is valid only during the call.
    virtual void forEach(const CdrFilter &filter, const std::function<void(const Cdr &)> &visit,
                         const Progress &progress) = 0;
};

} // namespace slcr
