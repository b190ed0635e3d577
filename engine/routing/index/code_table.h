#pragma once

#include "common/values/money.h"
#include "engine/routing/index/ids.h"
#include "engine/routing/index/prefix.h"

#include <functional>
#include <span>

namespace slcr {

/// Marks a carrier that has no cost in a list where others do.
constexpr Money noCost{-1};

/// A code's carriers, best first. It points into the table that it came from.
struct CarrierList {
    std::span<const CarrierId> carriers;
    const Money *costs = nullptr; ///< One for each carrier, or null.

    Money costAt(std::size_t index) const { return costs ? costs[index] : noCost; }
    bool operator==(const CarrierList &other) const;
};

struct Code {
    Prefix prefix;
    CarrierList list;
};

/// A few dozen neighbouring codes in one immutable allocation, so that a look-up touches little memory.
class CodeBlock
{
public:
    static constexpr std::size_t maxCodes = 32;

    CodeBlock() = default;
    /// Fills `words`, which must be wordsFor() long and zeroed.
    CodeBlock(std::span<const Code> sorted, std::shared_ptr<std::uint64_t[]> words);
    static std::size_t wordsFor(std::span<const Code> sorted);

    std::span<const Prefix> prefixes() const { return {reinterpret_cast<const Prefix *>(m_words.get()), m_codes}; }
    CarrierList listAt(std::size_t index) const;
    std::vector<Code> codes() const;
    void prefetch() const;

private:
    // The layout is: prefixes, each list's start and the last one's end, carriers, then any costs.
    const std::uint16_t *listStarts() const { return reinterpret_cast<const std::uint16_t *>(m_words.get() + m_codes); }

    std::shared_ptr<std::uint64_t[]> m_words;
    std::uint16_t m_codes = 0;
    std::uint16_t m_costsWord = 0;
    bool m_hasCosts = false;
};

/// One country's codes. Copies share every block that neither has changed.
class CodeTable
{
public:
    struct Match {
        const Prefix *key = nullptr; ///< Null if nothing matched.
        CarrierList list;
    };

    CodeTable() = default;
    /// For loading: `codeAt` gives `count` codes in order. They share one allocation, which goes back to the system
    /// whole, where millions of small ones would fragment the heap a little more at each reload.
    CodeTable(std::size_t count, const std::function<Code(std::size_t index)> &codeAt);

    Match longestMatch(Prefix number) const;
    Match find(Prefix code) const;
    std::size_t size() const { return m_size; }
    const SharedMap<Prefix, CodeBlock> &blocks() const { return m_blocks; }

    void put(const Code &code);
    void erase(Prefix code);

    /// Visits the codes in order, less the first `skip`, until `visit` returns false. Returns false if it did.
    bool visit(const std::function<bool(const Code &)> &visit, std::size_t skip = 0) const;

private:
    void addBlock(std::span<const Code> sorted, std::shared_ptr<std::uint64_t[]> words);
    Match floor(Prefix code) const;
    void rewriteBlock(Prefix code, const Code *replacement);

    SharedMap<Prefix, CodeBlock> m_blocks; ///< By their first code.
    std::size_t m_size = 0;
};

} // namespace slcr
