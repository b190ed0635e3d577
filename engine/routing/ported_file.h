#pragma once

#include "engine/routing/ported_format.h"

#include <memory>
#include <optional>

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

    /// A search of a file that is not empty, in steps that each have the next one's part of it fetched. From position
    /// 0, each step takes the position that the last gave; the last of all gives a block.
    static constexpr std::size_t steps = ported_format::indexLevels;
    std::size_t takeStep(std::size_t step, std::size_t position, WholeNumber number) const;
    std::optional<Porting> findInBlock(std::size_t index, WholeNumber number) const;
    /// The sum of the entries' weights.
    std::int64_t weight() const { return m_header.weight; }
    std::int64_t weightBelow(WholeNumber number) const;

private:
    class Block;

    /// The last block that does not begin above the number, or else the first. There must be one.
    std::size_t blockFor(WholeNumber number) const;

    std::shared_ptr<const void> m_owner;
    ported_format::Header m_header{};
    const char *m_blocks = nullptr;
    std::array<const char *, ported_format::indexLevels> m_levels{};
    std::size_t m_topKeys = 0;
    const char *m_dictionary = nullptr;
};

} // namespace slcr
