#pragma once

#include "engine/calls/quality/quality_window.h"

#include <unordered_map>

namespace slcr {

/// A digest of what tells one call of a switch's CDR file from every other.
enum class CallPrint : std::uint64_t {};

/// The calls of the window that came from CDR files, so that no later file counts them again.
class ImportedCalls
{
public:
    static constexpr std::size_t capacity = 2'000'000;
    /// By carrier and bucket, the form in which they are stored.
    using Batches = std::map<std::pair<std::string, BucketStart>, std::vector<CallPrint>>;

    std::size_t size() const;
    bool contains(const std::string &carrier, CallPrint print) const;
    Batches batches() const;

    void add(const Batches &batches);
    void dropBefore(BucketStart oldest);
    /// No carrier means every one.
    void clear(const std::optional<std::string> &carrier);

private:
    std::map<std::string, std::unordered_map<CallPrint, BucketStart>> m_byCarrier;
};

} // namespace slcr
