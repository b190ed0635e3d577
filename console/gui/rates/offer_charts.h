#pragma once

#include "console/gui/charts/bar_chart.h"
#include "console/gui/charts/time_chart.h"

#include <QJsonArray>
#include <QJsonObject>

namespace slcr {

/// Carriers' costs and answer ratios side by side, and one carrier's answer ratio over time.
class OfferCharts : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(OfferCharts)

public:
    explicit OfferCharts(const std::function<void(const QString &carrier)> &onPicked);

    /// Rows of `compare carriers`.
    void showOffers(const QList<QJsonObject> &offers);
    void mark(const QString &carrier);
    /// Rows of `show quality-history` for one carrier. With none, that chart gives its room to the others.
    void showHistory(const QJsonArray &buckets);

private:
    BarChart *m_costs;
    BarChart *m_quality;
    TimeChart *m_history;
    QWidget *m_historyCard;
};

} // namespace slcr
