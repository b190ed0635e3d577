#include "engine/portability/ported_builder.h"

#include <bit>
#include <cstring>
#include <limits>

namespace slcr {

namespace {

static_assert(std::endian::native == std::endian::little, "blocks are packed in words and read from any byte");

std::uint8_t bitsFor(std::uint64_t value)
{
    return static_cast<std::uint8_t>(std::bit_width(value));
}

void appendWords(std::string &bytes, const std::vector<std::uint64_t> &words)
{
    bytes.append(reinterpret_cast<const char *>(words.data()), words.size() * sizeof(std::uint64_t));
}

} // namespace

void PortedBuilder::add(WholeNumber number, Porting porting)
{
    const auto [known, isNew] =
        m_positions.try_emplace(ported_format::packed(porting), static_cast<std::uint32_t>(m_dictionary.size()));
    if (isNew)
        m_dictionary.push_back(known->first);
    const auto widened = [&, position = known->second] {
        ported_format::BlockHeader block = m_block;
        ++block.entries;
        block.distanceBits = m_waiting.empty() ? 0 : bitsFor(number - m_waiting.front().number);
        block.portingBits = std::max(block.portingBits, bitsFor(position));
        return block;
    };
    if (const auto block = widened();
        std::size_t{block.entries} * (block.distanceBits + block.portingBits) > ported_format::blockBits)
        writeBlock();
    m_block = widened();
    m_waiting.push_back({number, known->second});
    if (porting.lrn >= hexadecimalMark)
        m_header.version = ported_format::versionWithHexadecimal;
    ++m_header.entries;
    m_header.weight += porting.weight();
}

void PortedBuilder::writeBlock()
{
    // With room for the empty upper part of the last field.
    std::array<std::uint64_t, ported_format::unitBytes / 8 + 2> words{};
    std::memcpy(words.data(), &m_block, sizeof(m_block));
    std::size_t bit = 8 * sizeof(m_block);
    const auto put = [&](std::uint64_t value, std::size_t bits) {
        words[bit / 64] |= value << bit % 64;
        words[bit / 64 + 1] |= value >> 1 >> (63 - bit % 64);
        bit += bits;
    };
    const WholeNumber first = m_waiting.front().number;
    for (const Waiting &entry : m_waiting) {
        put(entry.number - first, m_block.distanceBits);
        put(entry.porting, m_block.portingBits);
    }
    m_bytes.append(reinterpret_cast<const char *>(words.data()), ported_format::unitBytes);
    m_firstNumbers.push_back(first);
    m_waiting.clear();
    m_block = {static_cast<std::int32_t>(m_header.weight), 0, 0, 0};
}

std::string PortedBuilder::finish() &&
{
    using ported_format::nodeKeys;
    if (!m_waiting.empty())
        writeBlock();
    m_header.blocks = static_cast<std::uint32_t>(m_firstNumbers.size());
    m_header.portings = m_dictionary.size();
    std::memcpy(m_bytes.data(), &m_header, sizeof(m_header));
    std::vector<WholeNumber> keys = std::move(m_firstNumbers);
    for (std::size_t level = 0; level < ported_format::indexLevels; ++level) {
        const std::size_t nodes = ported_format::nodesFor(keys.size());
        keys.resize(nodes * nodeKeys, std::numeric_limits<WholeNumber>::max());
        appendWords(m_bytes, keys);
        for (std::size_t node = 0; node < nodes; ++node)
            keys[node] = keys[node * nodeKeys];
        keys.resize(nodes);
    }
    appendWords(m_bytes, m_dictionary);
    return std::move(m_bytes);
}

} // namespace slcr
