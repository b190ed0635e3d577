#include "engine/routing/index/ported_file.h"

#include "common/values/assertion.h"
#include "engine/routing/index/prefetch.h"
#include "engine/routing/index/sorted_search.h"

#include <cstring>
#include <stdexcept>
#include <string>

namespace slcr {

namespace {

template <typename Value>
Value storedAt(const char *bytes, std::size_t index = 0)
{
    Value value;
    std::memcpy(&value, bytes + index * sizeof(Value), sizeof(Value));
    return value;
}

/// The last position whose key is not above `number`, or else 0.
template <typename KeyAt>
std::size_t lastNotAbove(WholeNumber number, std::size_t count, KeyAt keyAt)
{
    return std::max<std::size_t>(countNotAbove(count, [&](std::size_t at) { return number < keyAt(at); }), 1) - 1;
}

std::size_t lastKeyNotAbove(WholeNumber number, const char *keys, std::size_t count)
{
    return lastNotAbove(number, count, [keys](std::size_t index) { return storedAt<WholeNumber>(keys, index); });
}

} // namespace

class PortedFile::Block
{
public:
    Block(const PortedFile &file, std::size_t index)
        : m_bytes(file.m_blocks + index * ported_format::unitBytes),
          m_header(storedAt<ported_format::BlockHeader>(m_bytes)),
          m_first(storedAt<WholeNumber>(file.m_levels[0], index))
    {}

    std::size_t size() const { return m_header.entries; }
    std::int64_t weightBefore() const { return m_header.weightBefore; }
    WholeNumber number(std::size_t position) const { return m_first + bits(start(position), m_header.distanceBits); }
    std::size_t placeInDictionary(std::size_t position) const
    {
        return bits(start(position) + m_header.distanceBits, m_header.portingBits);
    }

private:
    std::size_t start(std::size_t position) const { return position * (m_header.distanceBits + m_header.portingBits); }

    // The word may run past the block, into the next or the index.
    std::uint64_t bits(std::size_t first, unsigned count) const
    {
        const auto word = storedAt<std::uint64_t>(m_bytes + sizeof(m_header) + first / 8);
        return word >> first % 8 & ((std::uint64_t{1} << count) - 1);
    }

    const char *m_bytes;
    ported_format::BlockHeader m_header;
    WholeNumber m_first;
};

PortedFile::PortedFile(std::string_view bytes, std::shared_ptr<const void> owner) : m_owner(std::move(owner))
{
    namespace format = ported_format;
    if (bytes.size() >= format::unitBytes)
        m_header = storedAt<format::Header>(&bytes.front());
    if (m_header.magic != format::magic)
        throw std::runtime_error("it is not a file of ported numbers");
    if (m_header.version != format::version && m_header.version != format::versionWithHexadecimal)
        throw std::runtime_error("it has version " + std::to_string(m_header.version) +
                                 ", and this release reads up to " + std::to_string(format::versionWithHexadecimal));
    std::size_t offset = format::unitBytes;
    const auto takeSection = [&](std::size_t items, std::size_t itemBytes) {
        if (items > (bytes.size() - offset) / itemBytes)
            throw std::runtime_error("it is shorter than its header says");
        offset += items * itemBytes;
        return bytes.data() + offset - items * itemBytes;
    };
    std::size_t keys = m_header.blocks;
    m_blocks = takeSection(keys, format::unitBytes);
    for (const char *&level : m_levels) {
        m_topKeys = keys;
        keys = format::nodesFor(keys);
        level = takeSection(keys, format::unitBytes);
    }
    m_dictionary = takeSection(m_header.portings, sizeof(std::uint64_t));
}

std::size_t PortedFile::descend(std::size_t level, std::size_t node, WholeNumber number) const
{
    using namespace ported_format;
    const std::size_t keys = level == indexLevels - 1 ? m_topKeys : nodeKeys;
    return node * nodeKeys + lastKeyNotAbove(number, m_levels[level] + node * unitBytes, keys);
}

const char *PortedFile::unitBelow(std::size_t level, std::size_t position) const
{
    return (level == 0 ? m_blocks : m_levels[level - 1]) + position * ported_format::unitBytes;
}

std::size_t PortedFile::blockFor(WholeNumber number) const
{
    std::size_t position = 0;
    for (std::size_t level = ported_format::indexLevels; level > 0; --level) {
        position = descend(level - 1, position, number);
        prefetchBytes(unitBelow(level - 1, position), ported_format::unitBytes);
    }
    return position;
}

void PortedFile::findLrns(std::span<WholeNumber> numbers) const
{
    SLCR_ASSERT(numbers.size() <= maxAtOnce);
    std::array<std::size_t, maxAtOnce> room{};
    const std::span positions(room.data(), numbers.size());
    for (std::size_t level = ported_format::indexLevels; level > 0; --level) {
        for (std::size_t i = 0; i < numbers.size(); ++i)
            positions[i] = descend(level - 1, positions[i], numbers[i]);
        // A prefetch holds up what follows it until its page is found, so only in a tight loop do those waits overlap.
        for (const std::size_t bytes : {std::size_t{1}, ported_format::unitBytes}) {
            for (const std::size_t position : positions)
                prefetchBytes(unitBelow(level - 1, position), bytes);
        }
    }
    std::array<std::optional<std::size_t>, maxAtOnce> places;
    for (std::size_t i = 0; i < numbers.size(); ++i)
        places[i] = findInBlock(positions[i], numbers[i]);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const std::optional<std::size_t> place = places[i];
        numbers[i] = place ? portingAt(*place).lrn : noNumber;
    }
}

std::optional<Porting> PortedFile::find(WholeNumber number) const
{
    const auto place = size() == 0 ? std::nullopt : findInBlock(blockFor(number), number);
    return place ? std::optional(portingAt(*place)) : std::nullopt;
}

std::optional<std::size_t> PortedFile::findInBlock(std::size_t index, WholeNumber number) const
{
    const Block block(*this, index);
    const std::size_t position = lastNotAbove(number, block.size(), [&](std::size_t at) { return block.number(at); });
    return block.number(position) == number ? std::optional(block.placeInDictionary(position)) : std::nullopt;
}

Porting PortedFile::portingAt(std::size_t place) const
{
    return ported_format::unpacked(storedAt<std::uint64_t>(m_dictionary, place));
}

std::int64_t PortedFile::weightBelow(WholeNumber number) const
{
    if (size() == 0)
        return 0;
    const Block block(*this, blockFor(number));
    std::int64_t weight = block.weightBefore();
    for (std::size_t position = 0; position < block.size() && block.number(position) < number; ++position)
        weight += portingAt(block.placeInDictionary(position)).weight();
    return weight;
}

PortedFile::Cursor::Cursor(const PortedFile &file, WholeNumber from)
    : m_file(&file), m_block(file.size() == 0 ? 0 : file.blockFor(from))
{
    read();
    while (m_entry.number < from)
        advance();
}

void PortedFile::Cursor::advance()
{
    if (++m_position == Block(*m_file, m_block).size()) {
        ++m_block;
        m_position = 0;
    }
    read();
}

void PortedFile::Cursor::read()
{
    if (m_block == m_file->m_header.blocks) {
        m_entry = {};
        return;
    }
    const Block block(*m_file, m_block);
    m_entry = {block.number(m_position), m_file->portingAt(block.placeInDictionary(m_position))};
}

} // namespace slcr
