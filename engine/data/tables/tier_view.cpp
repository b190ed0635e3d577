#include "engine/data/tables/tier_view.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"
#include "engine/routing/route.h"

namespace slcr {

namespace {

const CodeTable &codesOf(const Tier *tier, Prefix country)
{
    static const CodeTable none;
    const CodeTable *codes = tier ? tier->countries.find(country) : nullptr;
    return codes ? *codes : none;
}

/// Steps through a table that can only be visited, a batch at a time.
class CodeCursor
{
public:
    explicit CodeCursor(const CodeTable &table) : m_table(table) {}

    const Code *current()
    {
        constexpr std::size_t batchSize = 16'384;
        if (m_index == m_batch.size() && m_passed < m_table.size()) {
            m_batch.clear();
            m_index = 0;
            m_table.visit([&](const Code &code) { return m_batch.push_back(code), m_batch.size() < batchSize; },
                          m_passed);
        }
        return m_index < m_batch.size() ? &m_batch[m_index] : nullptr;
    }

    void advance()
    {
        ++m_index;
        ++m_passed;
    }

private:
    const CodeTable &m_table;
    std::vector<Code> m_batch;
    std::size_t m_index = 0;
    std::size_t m_passed = 0;
};

} // namespace

TierView::TierView(const Snapshot &data, const std::string &tier)
    : m_name(tier), m_own(data.tiers.find(tier)), m_inherited(m_own ? data.tiers.find(m_own->inheritTier) : nullptr)
{
    if (!m_own)
        throw Refusal("tier: there is no tier " + toQString(tier), "tier");
}

std::vector<Prefix> TierView::countries() const
{
    std::vector<Prefix> countries;
    for (const Tier *tier : {m_own, m_inherited}) {
        if (tier)
            tier->countries.visit(
                [&](Prefix country, const CodeTable &) { return countries.push_back(country), true; });
    }
    std::ranges::sort(countries, std::less<>());
    countries.erase(std::ranges::unique(countries).begin(), countries.end());
    return countries;
}

std::size_t TierView::ownCount(Prefix country) const
{
    return codesOf(m_own, country).size();
}

std::size_t TierView::inheritedCount(Prefix country) const
{
    const CodeTable &codes = codesOf(m_inherited, country);
    std::size_t hidden = 0;
    if (!m_own->countries.empty())
        codes.visit([&](const Code &code) { return hidden += isHidden(country, code.prefix) ? 1 : 0, true; });
    return codes.size() - hidden;
}

bool TierView::isHidden(Prefix country, Prefix code) const
{
    return longestMatchIn(*m_own, country.digits() + code.digits()).has_value();
}

void TierView::visit(Prefix country, std::size_t skip, const Visitor &visit) const
{
    const CodeTable &inheritedCodes = codesOf(m_inherited, country);
    if (inheritedCodes.size() == 0) {
        codesOf(m_own, country).visit([&](const Code &code) { return visit(m_name, code); }, skip);
        return;
    }
    CodeCursor own(codesOf(m_own, country));
    CodeCursor inherited(inheritedCodes);
    for (std::size_t position = 0; own.current() || inherited.current();) {
        const bool isOwn =
            own.current() && (!inherited.current() || !(inherited.current()->prefix < own.current()->prefix));
        CodeCursor &next = isOwn ? own : inherited;
        const Code &code = *next.current();
        if ((isOwn || !isHidden(country, code.prefix)) && position++ >= skip &&
            !visit(isOwn ? m_name : m_own->inheritTier, code))
            return;
        next.advance();
    }
}

std::optional<TierView::Match> TierView::match(std::string_view number) const
{
    for (const Tier *tier : {m_own, m_inherited}) {
        if (const auto found = tier ? longestMatchIn(*tier, number) : std::nullopt)
            return Match{found->country, found->code};
    }
    return std::nullopt;
}

} // namespace slcr
