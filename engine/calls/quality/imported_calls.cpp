#include "engine/calls/quality/imported_calls.h"

namespace slcr {

std::size_t ImportedCalls::size() const
{
    std::size_t size = 0;
    for (const auto &[carrier, calls] : m_byCarrier)
        size += calls.size();
    return size;
}

bool ImportedCalls::contains(const std::string &carrier, CallPrint print) const
{
    const auto calls = m_byCarrier.find(carrier);
    return calls != m_byCarrier.end() && calls->second.contains(print);
}

ImportedCalls::Batches ImportedCalls::batches() const
{
    Batches batches;
    for (const auto &[carrier, calls] : m_byCarrier) {
        for (const auto &[print, start] : calls)
            batches[{carrier, start}].push_back(print);
    }
    return batches;
}

void ImportedCalls::add(const Batches &batches)
{
    for (const auto &[place, prints] : batches) {
        auto &calls = m_byCarrier[place.first];
        for (const CallPrint print : prints)
            calls.emplace(print, place.second);
    }
}

void ImportedCalls::dropBefore(BucketStart oldest)
{
    for (auto &[carrier, calls] : m_byCarrier)
        std::erase_if(calls, [&](const auto &call) { return call.second < oldest; });
    std::erase_if(m_byCarrier, [](const auto &entry) { return entry.second.empty(); });
}

void ImportedCalls::clear(const std::optional<std::string> &carrier)
{
    if (carrier)
        m_byCarrier.erase(*carrier);
    else
        m_byCarrier.clear();
}

} // namespace slcr
