#pragma once

#include "common/files/problems.h"
#include "engine/routing/index/code_table.h"

namespace slcr {

/// Gathers one country's codes, in any order and from any number of files, and packs them into a CodeTable.
class CodeCollector
{
public:
    struct Origin {
        std::uint32_t file; ///< Index into the list given to pack().
        std::uint32_t line;
    };

    /// `costs` is empty or has one for each carrier.
    void add(Prefix code, std::span<const CarrierId> carriers, std::span<const Money> costs, Origin origin);

    /// Reports codes that were given twice, as belonging to `owner`.
    CodeTable pack(const QString &owner, const QStringList &files, Problems &problems) &&;

private:
    static constexpr std::uint32_t withoutCosts = 0xffffffff;

    struct Gathered {
        Prefix code;
        std::uint32_t firstCarrier;
        std::uint32_t firstCost;
        std::uint32_t size;
        Origin origin;
    };

    CarrierList listOf(const Gathered &gathered) const;

    std::vector<Gathered> m_codes;
    std::vector<CarrierId> m_carriers;
    std::vector<Money> m_costs;
};

} // namespace slcr
