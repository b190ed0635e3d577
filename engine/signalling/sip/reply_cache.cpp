#include "engine/signalling/sip/reply_cache.h"

#include "common/values/assertion.h"

#include <bit>

namespace slcr {

namespace {

constexpr std::size_t wordBytes = sizeof(std::uint64_t);
constexpr std::uint64_t positionMask = (std::uint64_t{1} << 40) - 1;
/// The transaction, the time, then the status and the length of the text.
constexpr std::size_t leadWords = 3;
/// With answers of a usual size, a bucket then holds about one, and next to none overflows.
constexpr std::size_t ringBytesPerBucket = 512;
constexpr std::size_t wordsPerLine = 8;
constexpr std::size_t usualAnswerLines = 7;
constexpr auto relaxed = std::memory_order_relaxed;

std::size_t wordsFor(std::size_t bytes)
{
    return (bytes + wordBytes - 1) / wordBytes;
}

} // namespace

ReplyCache::ReplyCache(std::size_t bytes)
    : m_wordCount(std::bit_floor(bytes) / wordBytes),
      m_bucketCount(std::bit_floor(bytes) / ringBytesPerBucket),
      m_words(std::make_unique<std::atomic<std::uint64_t>[]>(m_wordCount)),
      m_buckets(std::make_unique<Bucket[]>(m_bucketCount)),
      m_next(2 * m_wordCount) // An empty slot then looks overwritten.
{
    SLCR_ASSERT(m_bucketCount > 0 && m_wordCount <= positionMask / 4);
}

void ReplyCache::prefetch(TransactionId transaction) const
{
    __builtin_prefetch(&m_buckets[static_cast<std::uint64_t>(transaction) & (m_bucketCount - 1)], 0, 0);
}

std::uint64_t ReplyCache::ageOf(std::uint64_t slot) const
{
    return (m_next.load(relaxed) - slot) & positionMask;
}

std::optional<Answer> ReplyCache::keepFirst(TransactionId transaction, Timestamp now, const Answer &answer,
                                            TextBuffer &headers)
{
    Bucket &bucket = m_buckets[static_cast<std::uint64_t>(transaction) & (m_bucketCount - 1)];
    const std::uint64_t tag = static_cast<std::uint64_t>(transaction) & ~positionMask;
    std::optional<std::uint64_t> position;
    // Two workers with the same transaction pick the same oldest slot, so one of them fails and finds the other's.
    for (;;) {
        std::atomic<std::uint64_t> *oldest = bucket.slots.data();
        std::uint64_t oldestSlot = 0;
        std::uint64_t oldestAge = 0;
        const std::uint64_t horizon = m_next.load(relaxed) + m_wordCount;
        for (std::atomic<std::uint64_t> &candidate : bucket.slots) {
            const std::uint64_t slot = candidate.load(std::memory_order_acquire);
            if ((slot & ~positionMask) == tag) {
                if (const auto earlier = recall(slot, transaction, now, headers))
                    return earlier;
            }
            if (const std::uint64_t age = (horizon - slot) & positionMask; age > oldestAge) {
                oldest = &candidate;
                oldestSlot = slot;
                oldestAge = age;
            }
        }
        if (!position)
            position = store(transaction, now, answer);
        if (oldest->compare_exchange_strong(oldestSlot, tag | (*position & positionMask), std::memory_order_acq_rel))
            return std::nullopt;
    }
}

std::optional<Answer> ReplyCache::find(TransactionId transaction, Timestamp now, TextBuffer &headers) const
{
    const auto id = static_cast<std::uint64_t>(transaction);
    for (const std::atomic<std::uint64_t> &candidate : m_buckets[id & (m_bucketCount - 1)].slots) {
        const std::uint64_t slot = candidate.load(std::memory_order_acquire);
        if (const auto earlier = (slot ^ id) <= positionMask ? recall(slot, transaction, now, headers) : std::nullopt)
            return earlier;
    }
    return std::nullopt;
}

std::uint64_t ReplyCache::store(TransactionId transaction, Timestamp now, const Answer &answer)
{
    const std::string_view text = answer.headers;
    const std::uint64_t first = m_next.fetch_add(leadWords + wordsFor(text.size()), std::memory_order_acq_rel);
    std::atomic<std::uint64_t> *const words = m_words.get();
    const std::uint64_t mask = m_wordCount - 1;
    std::uint64_t position = first;
    const auto put = [&](std::uint64_t value) { words[position++ & mask].store(value, std::memory_order_release); };
    put(static_cast<std::uint64_t>(transaction));
    put(static_cast<std::uint64_t>(now.time_since_epoch().count()));
    put(static_cast<std::uint64_t>(answer.status) << 32 | text.size());
    std::size_t offset = 0;
#pragma GCC unroll 4
    for (std::uint64_t value = 0; offset + wordBytes <= text.size(); offset += wordBytes) {
        std::memcpy(&value, text.data() + offset, wordBytes);
        put(value);
    }
    if (std::uint64_t value = 0; offset < text.size()) {
        std::memcpy(&value, text.data() + offset, text.size() - offset);
        put(value);
    }
    // The next answer's room was last touched a whole lap ago.
    for (std::uint64_t ahead = wordsPerLine; ahead <= usualAnswerLines * wordsPerLine; ahead += wordsPerLine)
        __builtin_prefetch(&words[(position + ahead) & mask], 0, 0);
    return first;
}

std::optional<Answer> ReplyCache::recall(std::uint64_t slot, TransactionId transaction, Timestamp now,
                                         TextBuffer &headers) const
{
    std::uint64_t position = slot & positionMask;
    const auto take = [&] { return word(position++).load(std::memory_order_acquire); };
    const bool isSame = take() == static_cast<std::uint64_t>(transaction);
    const Timestamp keptAt(std::chrono::microseconds(static_cast<std::int64_t>(take())));
    const std::uint64_t statusAndSize = take();
    if (!isSame || now - keptAt > window || ageOf(slot) > m_wordCount)
        return std::nullopt;

    const std::size_t size = statusAndSize & 0xffffffff;
    headers.clear();
    for (std::size_t i = 0; i < wordsFor(size); ++i) {
        const std::uint64_t value = take();
        std::memcpy(headers.extend(wordBytes), &value, wordBytes);
    }
    headers.truncate(size);
    if (ageOf(slot) > m_wordCount)
        return std::nullopt;
    return Answer{static_cast<SipStatus>(statusAndSize >> 32), headers.view()};
}

} // namespace slcr
