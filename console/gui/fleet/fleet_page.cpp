#include "console/gui/fleet/fleet_page.h"

#include "console/gui/fleet/node_table.h"
#include "console/gui/forms/file_command_dialog.h"
#include "console/gui/widgets/wording.h"

namespace slcr {

namespace {

constexpr double chartSeconds = 300;
constexpr double trendSeconds = 60;

bool isRunningNode(const QJsonObject &node)
{
    return node["state"] == "up" || node["state"] == "draining";
}

} // namespace

FleetPage::FleetPage(Workspace &workspace, NodeFeed &feed, Connector connectTo)
    : Page(workspace, "fleet", tr("Fleet")),
      m_feed(feed),
      m_nodes(new RowsModel(NodeTable::columns())),
      m_table(NodeTable::paneFor(m_nodes)),
      m_totals(new FigureRow("total", {tr("Nodes up"), tr("Queries a second"), tr("Revision"),
                                       tr("Largest lag of a running node"), tr("Unshipped CDRs")})),
      m_chart(new TimeChart(TimeChart::Style::Lines, {{tr("Fleet"), Tone::Accent}, {tr("Selected node"), Tone::Good}},
                            tr("Queries a second"))),
      m_banner(card({}, m_warnings)),
      m_totalsCard(card({}, m_totals)),
      m_chartCard(card({}, m_chart))
{
    m_banner->setObjectName("banner");
    m_warnings->setObjectName("warnings");
    setContent(column({makeToolbar(std::move(connectTo)), m_banner, m_totalsCard, Growing{card({}, m_table), 3},
                       Growing{m_chartCard, 2}}));
    setFocusProxy(&m_table->view());
    connect(m_table, &TablePane::selectionChanged, this, [this] {
        updateActions();
        showTraffic();
    });
    connect(&feed, &NodeFeed::changed, this, [this] {
        recordTraffic();
        showNodes();
    });
    showNodes();
}

QLayout *FleetPage::makeToolbar(Connector connectTo)
{
    QAction *connectAction = makeAction(
        "engine", tr("Connect to the node"), Qt::CTRL | Qt::Key_Return, Role::Viewer,
        [this, connectTo = std::move(connectTo)] {
            if (const std::optional<Target> target = m_feed.targetOf(m_table->currentRow()))
                connectTo(*target);
        },
        [this] {
            const QJsonObject node = m_table->currentRow();
            return isRunningNode(node) && !node["self"].toBool() && m_feed.targetOf(node);
        });
    QAction *forget = makeAction(
        "delete", tr("Forget the node"), Qt::CTRL | Qt::Key_D, Role::Operator, [this] { forgetSelected(); },
        [this] { return !m_table->currentRow().isEmpty() && !isRunningNode(m_table->currentRow()); });
    QAction *exportList = makeAction(
        "export", tr("Export…"), Qt::CTRL | Qt::Key_E, Role::Viewer,
        [this] { FileCommandDialog::exportNodes(workspace, this)->open(); },
        [this] { return !m_feed.nodes().isEmpty(); });
    return row({connectAction, forget, Stretch(), exportList});
}

void FleetPage::forgetSelected()
{
    const QString name = m_table->currentRow().value("name").toString();
    confirm(this, tr("Forget node %1? It is listed again if it starts.").arg(name), tr("Forget"),
            [this, name] { order({"delete", "node", {{"name", name}}}, tr("Node %1 is forgotten.").arg(name)); });
}

void FleetPage::showEvent(QShowEvent *event)
{
    Page::showEvent(event);
    m_feed.setWatched(true);
}

void FleetPage::hideEvent(QHideEvent *event)
{
    Page::hideEvent(event);
    m_feed.setWatched(false);
}

void FleetPage::recordTraffic()
{
    Sample sample;
    sample.second = std::chrono::duration<double>(link.engineTime().time_since_epoch()).count();
    for (const QJsonObject &node : m_feed.nodes()) {
        const double queries = node["queries-per-second"].toDouble();
        sample.byNode[node["name"].toString()] = queries;
        sample.total += queries;
    }
    m_traffic.removeIf(
        [&](const Sample &old) { return sample.byNode.isEmpty() || old.second < sample.second - chartSeconds; });
    // With a warning, the figures are those from before the trouble.
    if (!sample.byNode.isEmpty() && m_feed.warnings().isEmpty())
        m_traffic << sample;
}

void FleetPage::showNodes()
{
    QList<QJsonObject> nodes = m_feed.nodes();
    for (QJsonObject &node : nodes) {
        const QString name = node.value("name").toString();
        QJsonArray history;
        for (const Sample &sample : std::as_const(m_traffic)) {
            if (sample.second >= m_traffic.constLast().second - trendSeconds)
                history << sample.byNode.value(name);
        }
        node["history"] = history;
    }
    m_nodes->setRows(nodes);
    m_table->setEmptyText(
        m_feed.isAlone()
            ? tr("This engine is in no fleet.\nTo let several engines serve the same data, give each the same "
                 "PostgreSQL database and a name of its own in <main><fleet>. The manual's fleet.md has the steps.")
            : tr("No nodes are known yet."));
    m_warnings->setText(tr("Warning: %1").arg(m_feed.warnings().join('\n')));
    m_banner->setVisible(!m_feed.warnings().isEmpty());
    m_totalsCard->setVisible(!nodes.isEmpty());
    m_chartCard->setVisible(!nodes.isEmpty());
    showTotals();
    showTraffic();
    updateActions();
}

void FleetPage::showTotals()
{
    qint64 up = 0;
    qint64 queries = 0;
    qint64 revision = 0;
    qint64 lag = 0;
    qint64 unshipped = 0;
    for (const QJsonObject &node : m_feed.nodes()) {
        up += node["state"] == "up" ? 1 : 0;
        queries += node["queries-per-second"].toInteger();
        revision = std::max(revision, node["revision"].toInteger());
        lag = std::max(lag, isRunningNode(node) ? node["lag"].toInteger() : 0);
        unshipped += node["unshipped"].toInteger();
    }
    const qsizetype all = m_feed.nodes().size();
    m_totals->setText(0, tr("%1 of %2").arg(up).arg(all),
                      up == all && m_feed.warnings().isEmpty() ? Tone::Good : Tone::Warning);
    m_totals->setCount(1, queries);
    m_totals->setCount(2, revision);
    m_totals->setCount(3, lag, Tone::Warning);
    m_totals->setText(4, NodeTable::bytes(unshipped));
}

void FleetPage::showTraffic()
{
    if (m_traffic.isEmpty())
        return;
    const QString selected = m_table->currentRow().value("name").toString();
    QList<double> times;
    QList<QList<double>> queries(2);
    for (const Sample &sample : std::as_const(m_traffic)) {
        times << sample.second;
        queries[0] << sample.total;
        queries[1] << sample.byNode.value(selected, qQNaN());
    }
    m_chart->setData(times, queries, std::min(times.first(), times.last() - trendSeconds), times.last());
}

} // namespace slcr
