#pragma once

#include "engine/calls/quality/tally.h"

#include <map>
#include <set>
#include <span>

namespace slcr {

using BucketStart = std::chrono::sys_seconds;

/// How calls are grouped, and how long they count.
struct WindowShape {
    static constexpr int bucketsPerWindow = 60;

    std::size_t digits = 0;
    std::chrono::seconds length{1};

    std::chrono::seconds bucketLength() const;
    /// Buckets are counted from the epoch, so engines of one shape have the same ones.
    BucketStart bucketOf(Timestamp time) const;
    BucketStart oldestBucketAt(Timestamp now) const { return bucketOf(now - length); }
    bool holds(Timestamp time, Timestamp now) const { return time >= now - length; }
    Prefix destinationOf(Prefix number) const { return Prefix(number.digits().substr(0, digits)); }
};

struct SeriesKey {
    std::string carrier;
    Prefix destination;

    bool operator<(const SeriesKey &other) const;
};

struct BucketKey {
    SeriesKey series;
    BucketStart start;

    bool operator<(const BucketKey &other) const;
};

/// The tallies of each carrier and destination, in buckets of time. It reads no clock and does no I/O.
class QualityWindow
{
public:
    static constexpr std::size_t defaultCapacity = 1'000'000;
    using Series = std::map<BucketStart, Tally>;
    using Entry = std::pair<const SeriesKey, Series>;

    /// `capacity` is in buckets.
    explicit QualityWindow(WindowShape shape, std::size_t capacity = defaultCapacity);

    const WindowShape &shape() const { return m_shape; }
    std::size_t capacity() const { return m_capacity; }
    const std::map<SeriesKey, Series> &all() const { return m_series; }
    BucketKey keyOf(const CallOutcome &outcome) const;

    bool hasRoomFor(std::span<const CallOutcome> outcomes) const;
    /// Returns false, and adds nothing, if that needs a new bucket and there is no room.
    bool add(const BucketKey &key, const Tally &tally);
    /// These two return the series that changed. No carrier means every one.
    std::set<SeriesKey> dropBefore(BucketStart oldest);
    std::set<SeriesKey> clear(const std::optional<std::string> &carrier);

    /// Null if it has no calls.
    const Tally *find(const BucketKey &key) const;
    Tally total(const SeriesKey &key) const;
    /// The series whose destinations `digits` lies in or begins, by carrier and then destination.
    std::vector<const Entry *> select(const std::optional<std::string> &carrier, Prefix digits) const;

private:
    WindowShape m_shape;
    std::size_t m_capacity;
    std::size_t m_buckets = 0;
    std::map<SeriesKey, Series> m_series;
};

Tally sumOf(const QualityWindow::Series &series);

} // namespace slcr
