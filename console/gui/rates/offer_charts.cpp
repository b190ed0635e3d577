#include "console/gui/rates/offer_charts.h"

#include "console/gui/widgets/wording.h"

namespace slcr {

OfferCharts::OfferCharts(const std::function<void(const QString &)> &onPicked)
    : m_costs(new BarChart(tr("Cost per minute"), Tone::Accent)),
      m_quality(new BarChart(tr("Calls answered"), Tone::Good)),
      m_history(
          new TimeChart(TimeChart::Style::Lines, {{"asr", Tone::Good}}, tr("Answered by the selected carrier, %"))),
      m_historyCard(card({}, m_history))
{
    m_costs->setObjectName("cost-chart");
    m_quality->setObjectName("quality-chart");
    m_history->setObjectName("history-chart");
    for (BarChart *chart : {m_costs, m_quality})
        chart->onPicked(onPicked);
    setLayout(row({Growing{card({}, m_costs)}, Growing{card({}, m_quality)}, Growing{m_historyCard}}));
    showOffers({});
    showHistory({});
}

void OfferCharts::showOffers(const QList<QJsonObject> &offers)
{
    QList<BarChart::Bar> costs;
    QList<BarChart::Bar> quality;
    for (const QJsonObject &offer : offers) {
        const QString carrier = offer["carrier"].toString();
        if (const QJsonValue cost = offer["cost"]; cost.isDouble())
            costs.append({carrier, cost.toDouble(), Wording::money(cost)});
        if (const QJsonValue asr = offer["asr"]; asr.isDouble())
            quality.append({carrier, asr.toDouble(), Wording::percent(asr.toDouble() / 100)});
    }
    const QString nothing = tr("There are no carriers to compare.");
    m_costs->setBars(costs, offers.isEmpty() ? nothing : tr("None of these carriers has a price."));
    m_quality->setBars(
        quality,
        offers.isEmpty()
            ? nothing
            : tr("No recent calls to this destination have been reported. Import a switch's CDRs to see them here."));
}

void OfferCharts::mark(const QString &carrier)
{
    m_costs->mark(carrier);
    m_quality->mark(carrier);
}

void OfferCharts::showHistory(const QJsonArray &buckets)
{
    QMap<double, double> ratios;
    for (const auto &bucket : buckets) {
        if (bucket[u"asr"].isDouble())
            ratios[static_cast<double>(dateTimeOf(bucket[u"time"]).toSecsSinceEpoch())] = bucket[u"asr"].toDouble();
    }
    const bool makesLine = ratios.size() > 1;
    m_historyCard->setVisible(makesLine);
    if (makesLine)
        m_history->setData(ratios.keys(), {ratios.values()}, ratios.firstKey(), ratios.lastKey());
}

} // namespace slcr
