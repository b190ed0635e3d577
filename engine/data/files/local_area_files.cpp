#include "common/schema/in_quotes.h"
#include "common/schema/refusal.h"
#include "common/sheets/data_rows.h"
#include "common/values/ascii.h"
#include "common/values/route_list.h"
#include "engine/data/files/readers.h"

#include <QRegularExpression>

namespace slcr {

namespace {

/// Numbers the clusters or the plans. Id 0 stands for a blank.
template <typename Id>
class LabelIds
{
public:
    explicit LabelIds(const char *noun) : m_noun(noun) {}

    Id optional(const QString &cell) { return cell.isEmpty() ? Id{} : required(cell); }
    Id required(const QString &cell)
    {
        if (!isName(cell.toStdString()))
            throw Refusal(QString("the %1 is %2; expected a number or a name").arg(m_noun, inQuotes(cell)));
        // A spreadsheet saves 007 as 7 in one file and perhaps not in the other.
        static const QRegularExpression number(R"(^0*(\d+)$)");
        const QString digits = number.match(cell).captured(1);
        Id &id = m_ids[digits.isEmpty() ? cell.toUpper() : digits];
        if (id == Id{})
            id = static_cast<Id>(m_ids.size());
        return id;
    }

    qsizetype count() const { return m_ids.size(); }

private:
    const char *m_noun;
    QHash<QString, Id> m_ids;
};

std::uint32_t npaNxxOf(const QString &cell)
{
    static const QRegularExpression form(R"(^\(?(\d{3})[-) ]*(\d{3})$)");
    const auto parts = form.match(cell);
    if (!parts.hasMatch())
        throw Refusal(QString("the NPA-NXX is %1; expected six digits").arg(inQuotes(cell)));
    return (parts.captured(1) + parts.captured(2)).toUInt();
}

} // namespace

std::shared_ptr<const LocalAreas> readLocalAreaFiles(const QString &lcaPath, const QString &clustersPath,
                                                     Problems &problems)
{
    auto areas = std::make_shared<LocalAreas>();
    LabelIds<ClusterId> clusters("cluster");
    LabelIds<PlanId> plans("plan");

    const RowLayout lcaLayout{{{"npanxx", "npanxx.*"},
                               {"cluster", "cluster.*"},
                               {"residential plan", "res.*"},
                               {"business plan", "(bus|biz).*"}},
                              3};
    readRows(lcaPath, lcaLayout, problems, [&](const QStringList &cells, const Place &) {
        const std::uint32_t npaNxx = npaNxxOf(cells[0]);
        const LocalAreas::Exchange exchange{clusters.required(cells[1]), plans.optional(cells[2]),
                                            plans.optional(cells[3])};
        if (areas->exchanges.try_emplace(npaNxx, exchange).first->second != exchange)
            throw Refusal(QString("%1 has other values on an earlier line; expected each NPA-NXX once").arg(cells[0]));
    });

    const RowLayout clustersLayout{
        {{"plan", ".*plan.*"}, {"originating cluster", "(orig|from).*"}, {"terminating cluster", "(term|to).*"}}, 3};
    readRows(clustersPath, clustersLayout, problems, [&](const QStringList &cells, const Place &place) {
        const qsizetype known = plans.count() + clusters.count();
        areas->relations.push_back(
            {plans.required(cells[0]), clusters.required(cells[1]), clusters.required(cells[2])});
        if (plans.count() + clusters.count() > known)
            problems.warning(place, "no NPA-NXX has this plan or one of these clusters, so the row has no effect");
    });
    std::ranges::sort(areas->relations);
    return areas;
}

} // namespace slcr
