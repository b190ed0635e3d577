#include "engine/routing/index/code_table.h"

#include "common/values/assertion.h"
#include "common/values/route_list.h"
#include "engine/routing/index/prefetch.h"

namespace slcr {

static_assert(CodeBlock::maxCodes * maxListCarriers <= 0xffff, "list starts are 16 bits wide");

bool CarrierList::operator==(const CarrierList &other) const
{
    if (!std::ranges::equal(carriers, other.carriers))
        return false;
    for (std::size_t i = 0; i < carriers.size(); ++i) {
        if (costAt(i) != other.costAt(i))
            return false;
    }
    return true;
}

namespace {

struct BlockShape {
    std::size_t entries = 0;
    std::size_t wordsBeforeCosts = 0;
    bool hasCosts = false;

    explicit BlockShape(std::span<const Code> codes)
    {
        for (const Code &code : codes) {
            entries += code.list.carriers.size();
            hasCosts = hasCosts || code.list.costs;
        }
        const std::size_t halfWords = codes.size() + 1 + entries;
        wordsBeforeCosts = codes.size() + (halfWords + 3) / 4;
    }
};

} // namespace

std::size_t CodeBlock::wordsFor(std::span<const Code> sorted)
{
    const BlockShape shape(sorted);
    return shape.wordsBeforeCosts + (shape.hasCosts ? shape.entries : 0);
}

CodeBlock::CodeBlock(std::span<const Code> sorted, std::shared_ptr<std::uint64_t[]> words)
    : m_words(std::move(words)), m_codes(static_cast<std::uint16_t>(sorted.size()))
{
    SLCR_ASSERT(sorted.size() <= maxCodes);
    const BlockShape shape(sorted);
    m_costsWord = static_cast<std::uint16_t>(shape.wordsBeforeCosts);
    m_hasCosts = shape.hasCosts;

    auto *prefix = reinterpret_cast<Prefix *>(m_words.get());
    auto *start = reinterpret_cast<std::uint16_t *>(m_words.get() + m_codes);
    auto *carriers = reinterpret_cast<CarrierId *>(start + m_codes + 1);
    auto *costs = reinterpret_cast<Money *>(m_words.get() + m_costsWord);
    std::size_t used = 0;
    for (const Code &code : sorted) {
        std::construct_at(prefix++, code.prefix);
        for (std::size_t i = 0; i < code.list.carriers.size(); ++i, ++used) {
            std::construct_at(carriers + used, code.list.carriers[i]);
            if (m_hasCosts)
                std::construct_at(costs + used, code.list.costAt(i));
        }
        std::construct_at(++start, static_cast<std::uint16_t>(used));
    }
}

CarrierList CodeBlock::listAt(std::size_t index) const
{
    const std::uint16_t *starts = listStarts();
    const auto *carriers = reinterpret_cast<const CarrierId *>(starts + m_codes + 1);
    const auto *costs = reinterpret_cast<const Money *>(m_words.get() + m_costsWord);
    return {{carriers + starts[index], carriers + starts[index + 1]}, m_hasCosts ? costs + starts[index] : nullptr};
}

std::vector<Code> CodeBlock::codes() const
{
    std::vector<Code> codes;
    codes.reserve(m_codes);
    for (std::size_t i = 0; i < m_codes; ++i)
        codes.push_back({prefixes()[i], listAt(i)});
    return codes;
}

void CodeBlock::prefetch() const
{
    constexpr std::size_t mostBytes = 1024;
    prefetchBytes(m_words.get(), std::min(m_costsWord * sizeof(std::uint64_t), mostBytes));
}

CodeTable::Match CodeTable::floor(Prefix code) const
{
    const CodeBlock *block = m_blocks.floor(code).value;
    if (!block)
        return {};
    block->prefetch();
    const std::span<const Prefix> prefixes = block->prefixes();
    const std::size_t index = countUpTo(prefixes, code) - 1;
    return {&prefixes[index], block->listAt(index)};
}

CodeTable::Match CodeTable::longestMatch(Prefix number) const
{
    return longestPrefix(number, [this](Prefix code) { return floor(code); });
}

CodeTable::Match CodeTable::find(Prefix code) const
{
    const Match match = floor(code);
    return match.key && *match.key == code ? match : Match{};
}

CodeTable::CodeTable(std::size_t count, const std::function<Code(std::size_t)> &codeAt)
{
    const auto forEachBlock = [&](const auto &take) {
        std::vector<Code> block;
        for (std::size_t index = 0; index < count; ++index) {
            block.push_back(codeAt(index));
            if (block.size() == CodeBlock::maxCodes || index + 1 == count) {
                take(block);
                block.clear();
            }
        }
    };
    std::size_t words = 0;
    forEachBlock([&](std::span<const Code> block) { words += CodeBlock::wordsFor(block); });
    const auto slab = std::make_shared<std::uint64_t[]>(words);
    std::uint64_t *next = slab.get();
    forEachBlock([&](std::span<const Code> block) {
        addBlock(block, {slab, next});
        next += CodeBlock::wordsFor(block);
    });
}

void CodeTable::addBlock(std::span<const Code> sorted, std::shared_ptr<std::uint64_t[]> words)
{
    m_blocks.edit(sorted.front().prefix) = CodeBlock(sorted, std::move(words));
    m_size += sorted.size();
}

void CodeTable::put(const Code &code)
{
    rewriteBlock(code.prefix, &code);
}

void CodeTable::erase(Prefix code)
{
    rewriteBlock(code, nullptr);
}

void CodeTable::rewriteBlock(Prefix code, const Code *replacement)
{
    CodeBlock old; // Keeps alive the lists that `codes` points into.
    if (const CodeBlock *block = m_blocks.floor(code).value)
        old = *block;
    else
        m_blocks.visit([&](Prefix, const CodeBlock &first) { return old = first, false; });

    std::vector<Code> codes = old.codes();
    if (!codes.empty())
        m_blocks.erase(codes.front().prefix);
    m_size -= codes.size();
    std::erase_if(codes, [&](const Code &other) { return other.prefix == code; });
    if (replacement)
        codes.insert(std::ranges::find_if(codes, [&](const Code &other) { return code < other.prefix; }), *replacement);
    const std::size_t firstPart = codes.size() > CodeBlock::maxCodes ? codes.size() / 2 : codes.size();
    for (const std::span<const Code> part : {std::span(codes).first(firstPart), std::span(codes).subspan(firstPart)}) {
        if (!part.empty())
            addBlock(part, std::make_shared<std::uint64_t[]>(CodeBlock::wordsFor(part)));
    }
}

bool CodeTable::visit(const std::function<bool(const Code &)> &visit, std::size_t skip) const
{
    return m_blocks.visit([&](Prefix, const CodeBlock &block) {
        const std::span<const Prefix> prefixes = block.prefixes();
        const std::size_t first = std::min(skip, prefixes.size());
        skip -= first;
        for (std::size_t i = first; i < prefixes.size(); ++i) {
            if (!visit({prefixes[i], block.listAt(i)}))
                return false;
        }
        return true;
    });
}

} // namespace slcr
