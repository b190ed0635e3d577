#include "engine/data/files/code_collector.h"

#include "common/schema/qt_strings.h"
#include "common/schema/refusal.h"

namespace slcr {

void CodeCollector::add(Prefix code, std::span<const CarrierId> carriers, std::span<const Money> costs, Origin origin)
{
    if (m_carriers.size() + carriers.size() >= withoutCosts)
        throw Refusal(QString("one country of a tier may have at most %1 list entries").arg(withoutCosts));
    m_codes.push_back({code, static_cast<std::uint32_t>(m_carriers.size()),
                       costs.empty() ? withoutCosts : static_cast<std::uint32_t>(m_costs.size()),
                       static_cast<std::uint32_t>(carriers.size()), origin});
    m_carriers.insert(m_carriers.end(), carriers.begin(), carriers.end());
    m_costs.insert(m_costs.end(), costs.begin(), costs.end());
}

CarrierList CodeCollector::listOf(const Gathered &gathered) const
{
    return {std::span(m_carriers).subspan(gathered.firstCarrier, gathered.size),
            gathered.firstCost == withoutCosts ? nullptr : &m_costs[gathered.firstCost]};
}

CodeTable CodeCollector::pack(const QString &owner, const QStringList &files, Problems &problems) &&
{
    const auto byCode = [](const Gathered &a, const Gathered &b) { return a.code < b.code; };
    if (!std::ranges::is_sorted(m_codes, byCode))
        std::ranges::stable_sort(m_codes, byCode);

    const auto placeOf = [&](const Gathered &code) { return Place{files[code.origin.file], code.origin.line}; };
    std::size_t kept = 0;
    for (const Gathered &gathered : m_codes) {
        if (kept == 0 || m_codes[kept - 1].code != gathered.code) {
            m_codes[kept++] = gathered;
            continue;
        }
        const Gathered &first = m_codes[kept - 1];
        const QString repeat = QString("code %1 of %2 is also at %3")
                                   .arg(toQString(gathered.code.toString()), owner, placeOf(first).toString());
        if (listOf(first) == listOf(gathered))
            problems.warning(placeOf(gathered), repeat);
        else
            problems.error(placeOf(gathered), repeat + ", with another list; expected each code once");
    }
    CodeTable table(kept, [&](std::size_t index) { return Code{m_codes[index].code, listOf(m_codes[index])}; });
    *this = {};
    return table;
}

} // namespace slcr
