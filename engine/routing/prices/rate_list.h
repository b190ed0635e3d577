#pragma once

#include "common/values/call_terms.h"
#include "engine/routing/index/prefix.h"
#include "engine/routing/prices/rate_terms.h"

#include <deque>
#include <map>
#include <unordered_map>

namespace slcr {

using Rates = std::array<Money, jurisdictionNames.size()>; ///< Per minute, by Jurisdiction.

enum class RateKind : std::uint8_t {
    Priced,
    Blocked,   ///< No shorter prefix of the deck matches either.
    Withdrawn, ///< Ends the prefix's earlier rates, so that a shorter prefix matches.
};

struct RateRow {
    Prefix prefix;
    Rates rates{}; ///< Zero unless it is priced.
    std::uint32_t terms = 0;
    std::uint32_t name = 0;
    RateKind kind = RateKind::Priced;
};

/// Rates on their way into a deck, in any order. Rows share their terms and names.
class RateList
{
public:
    static constexpr std::size_t maxRows = 20'000'000;
    static constexpr std::size_t maxNameBytes = 255;

    RateList() { nameIndex({}); }
    RateList(const RateList &) = delete;
    RateList &operator=(const RateList &) = delete;
    RateList(RateList &&) = default;
    RateList &operator=(RateList &&) = default;
    ~RateList() = default;

    std::uint32_t termsIndex(const RateTerms &terms);
    /// The empty name is 0.
    std::uint32_t nameIndex(std::string_view name);
    const std::vector<RateTerms> &terms() const { return m_terms; }
    const std::deque<std::string> &names() const { return m_names; }

    std::vector<RateRow> rows;

private:
    std::vector<RateTerms> m_terms;
    std::map<RateTerms, std::uint32_t> m_termsIndexes;
    std::uint32_t m_lastTerms = 0;
    std::deque<std::string> m_names;
    std::unordered_map<std::string_view, std::uint32_t> m_nameIndexes;
};

} // namespace slcr
