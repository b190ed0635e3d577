#pragma once

#include "engine/routing/index/ported_format.h"

#include <string>
#include <unordered_map>
#include <vector>

namespace slcr {

/// Writes the bytes of a PortedFile.
class PortedBuilder
{
public:
    /// Numbers must rise.
    void add(WholeNumber number, Porting porting);
    std::size_t size() const { return m_header.entries; }
    std::string finish() &&;

private:
    struct Waiting {
        WholeNumber number;
        std::uint32_t porting;
    };

    void writeBlock();

    ported_format::Header m_header{ported_format::magic, ported_format::version, 0, 0, 0, 0};
    std::string m_bytes = std::string(ported_format::unitBytes, '\0');
    std::vector<WholeNumber> m_firstNumbers;
    std::vector<std::uint64_t> m_dictionary;
    std::unordered_map<std::uint64_t, std::uint32_t> m_positions;
    ported_format::BlockHeader m_block{};
    std::vector<Waiting> m_waiting;
};

} // namespace slcr
