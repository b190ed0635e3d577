#pragma once

#include "console/gui/charts/time_chart.h"
#include "console/gui/overview/traffic_history.h"
#include "console/gui/widgets/json_model.h"
#include "console/gui/widgets/page.h"

namespace slcr {

class OverviewPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(OverviewPage)

public:
    explicit OverviewPage(Workspace &workspace);

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct Tile {
        Label *value = (new Label("–"))->strong(1.9);
        Label *note = new Label({}, Tone::Muted);
    };

    static QWidget *tileCard(const QString &title, const Tile &tile);
    QWidget *breakdownCard(const QString &title, const QString &statsKey, const QString &filterKey, bool namesAreTerms);
    QWidget *alarmsCard();
    void showTraffic();
    void showHealth();

    TrafficHistory m_history;
    QJsonObject m_stats;
    Tile m_health;
    Tile m_rate;
    Tile m_noRoute;
    Tile m_latency;
    TimeChart *m_rateChart;
    TimeChart *m_noRouteChart;
    TimeChart *m_latencyChart;
    std::map<QString, RowsModel *> m_breakdowns;
};

} // namespace slcr
