#pragma once

#include "engine/routing/index/ported_format.h"

#include <memory>
#include <optional>
#include <span>

namespace slcr {

/// One layer of the portability table, searched where it lies.
class PortedFile
{
public:
    /// Reads the entries in order. The file must outlive it.
    class Cursor
    {
    public:
        /// Stands on the first entry that is not below `from`.
        explicit Cursor(const PortedFile &file, WholeNumber from = noNumber);

        /// Its number is endOfNumbers after the last.
        const PortedEntry &entry() const { return m_entry; }
        void advance();

    private:
        void read();

        const PortedFile *m_file;
        std::size_t m_block = 0;
        std::size_t m_position = 0;
        PortedEntry m_entry;
    };

    PortedFile() = default;
    /// `owner` keeps the bytes alive. Throws a runtime_error unless they are of this format and version.
    PortedFile(std::string_view bytes, std::shared_ptr<const void> owner);

    std::size_t size() const { return m_header.entries; }
    std::optional<Porting> find(WholeNumber number) const;

    /// Replaces each of up to maxAtOnce numbers with its LRN, or noNumber. Their waits for memory overlap.
    /// The file must not be empty.
    void findLrns(std::span<WholeNumber> numbers) const;
    static constexpr std::size_t maxAtOnce = 32;

    /// The sum of the entries' weights.
    std::int64_t weight() const { return m_header.weight; }
    std::int64_t weightBelow(WholeNumber number) const;

private:
    class Block;

    /// From a node of the index to one of the level below, or from the lowest level to a block.
    std::size_t descend(std::size_t level, std::size_t node, WholeNumber number) const;
    const char *unitBelow(std::size_t level, std::size_t position) const;
    /// The last block that does not begin above the number, or else the first. There must be one.
    std::size_t blockFor(WholeNumber number) const;
    /// The number's place in the dictionary.
    std::optional<std::size_t> findInBlock(std::size_t index, WholeNumber number) const;
    Porting portingAt(std::size_t place) const;

    std::shared_ptr<const void> m_owner;
    ported_format::Header m_header{};
    const char *m_blocks = nullptr;
    std::array<const char *, ported_format::indexLevels> m_levels{};
    std::size_t m_topKeys = 0;
    const char *m_dictionary = nullptr;
};

} // namespace slcr
