#pragma once

#include "engine/signalling/sip/reply.h"

#include <atomic>
#include <memory>

namespace slcr {

/// Recent answers to INVITEs, so that a retransmission gets the same one even if the data has changed meanwhile.
/// All workers share it without locks, so any of them can take any datagram.
///
/// Answers go round a ring of words. A writer reserves its words with one fetch_add on m_next, fills them, and only
/// then publishes their position in the index, with a compare-and-swap of its bucket's oldest slot. That is a release,
/// so a reader that finds the slot sees the whole answer. Two workers with the same transaction choose the same slot;
/// one swap fails, and that worker searches again, finds the other's answer and sends it.
///
/// Nothing is ever removed: the ring comes round over the oldest answers, perhaps while one is being read. So a reader
/// copies an answer and then checks, as with a seqlock, that m_next is still less than a lap past it. A writer moves
/// m_next before it stores any word, and words are stored with release and loaded with acquire, so a reader that has
/// seen an overwritten word also sees m_next too far on, and drops its copy. An answer that is lost so, or pushed from
/// a full bucket, is only routed again. A writer that slept through a whole lap between reserving and filling could
/// spoil a newer answer; the ring is sized for many seconds of calls.
class ReplyCache
{
public:
    /// Timer B of RFC 3261: no client retransmits for longer.
    static constexpr std::chrono::seconds window{32};

    /// The size is rounded down to a power of two.
    explicit ReplyCache(std::size_t bytes);

    void prefetch(TransactionId transaction) const;
    /// Keeps `answer`, unless the transaction has one already: that is then returned, with its text in `headers`.
    std::optional<Answer> keepFirst(TransactionId transaction, Timestamp now, const Answer &answer,
                                    TextBuffer &headers);
    /// The answer that the transaction has, if any.
    std::optional<Answer> find(TransactionId transaction, Timestamp now, TextBuffer &headers) const;

private:
    static constexpr std::size_t bucketSlots = 8;

    /// A slot is 24 bits of the transaction id above a 40-bit ring position.
    struct alignas(64) Bucket {
        std::array<std::atomic<std::uint64_t>, bucketSlots> slots;
    };

    std::atomic<std::uint64_t> &word(std::uint64_t position) const { return m_words[position & (m_wordCount - 1)]; }
    std::uint64_t ageOf(std::uint64_t slot) const;
    std::uint64_t store(TransactionId transaction, Timestamp now, const Answer &answer);
    std::optional<Answer> recall(std::uint64_t slot, TransactionId transaction, Timestamp now,
                                 TextBuffer &headers) const;

    std::size_t m_wordCount;
    std::size_t m_bucketCount;
    std::unique_ptr<std::atomic<std::uint64_t>[]> m_words;
    std::unique_ptr<Bucket[]> m_buckets;
    alignas(64) std::atomic<std::uint64_t> m_next;
};

} // namespace slcr
