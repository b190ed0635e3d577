#pragma once

#include "console/gui/charts/time_chart.h"
#include "console/gui/fleet/node_feed.h"
#include "console/gui/widgets/figure_row.h"
#include "console/gui/widgets/page.h"
#include "console/gui/widgets/table_pane.h"

namespace slcr {

class FleetPage : public Page
{
    Q_DECLARE_TR_FUNCTIONS(FleetPage)

public:
    using Connector = std::function<void(const Target &node)>;

    FleetPage(Workspace &workspace, NodeFeed &feed, Connector connectTo);

protected:
    void refresh() override { m_feed.fetch(); }
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    struct Sample {
        double second = 0;
        double total = 0;
        QHash<QString, double> byNode;
    };

    QLayout *makeToolbar(Connector connectTo);
    void forgetSelected();
    void recordTraffic();
    void showNodes();
    void showTotals();
    void showTraffic();

    NodeFeed &m_feed;
    RowsModel *m_nodes;
    TablePane *m_table;
    FigureRow *m_totals;
    TimeChart *m_chart;
    Label *m_warnings = (new Label)->wrapping();
    QWidget *m_banner;
    QWidget *m_totalsCard;
    QWidget *m_chartCard;
    /// Of queries a second, oldest first.
    QList<Sample> m_traffic;
};

} // namespace slcr
