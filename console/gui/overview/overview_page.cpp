#include "console/gui/overview/overview_page.h"

#include "console/gui/alarms/alarm_columns.h"
#include "console/gui/widgets/table_pane.h"
#include "console/gui/widgets/wording.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

#include <cmath>

namespace slcr {

namespace {

/// Above this share of calls with no route, routing is not called healthy.
constexpr double worryingNoRouteShare = 0.1;

/// Draws a row's share as a bar, against the largest.
class ShareBar : public QStyledItemDelegate
{
public:
    explicit ShareBar(RowsModel *model) : QStyledItemDelegate(model), m_model(model) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &cell) const override
    {
        QStyledItemDelegate::paint(painter, option, cell);
        QRectF bar = QRectF(option.rect).adjusted(2, option.rect.height() * 0.32, -2, -option.rect.height() * 0.32);
        bar.setWidth(std::max(2.0, bar.width() * m_model->rowAt(cell.row()).value("share").toDouble() /
                                       m_model->rowAt(0).value("share").toDouble(1)));
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(Theme::colour(Tone::Accent));
        painter->drawRoundedRect(bar, 2, 2);
        painter->restore();
    }

private:
    RowsModel *m_model;
};

QString isoSecond(double seconds)
{
    return QDateTime::fromSecsSinceEpoch(qRound64(seconds), Qt::UTC).toString(Qt::ISODate);
}

} // namespace

OverviewPage::OverviewPage(Workspace &workspace)
    : Page(workspace, "overview", tr("Overview")),
      m_rateChart(new TimeChart(TimeChart::Style::Lines, {{tr("Queries"), Tone::Accent}}, tr("Queries per second"))),
      m_noRouteChart(new TimeChart(TimeChart::Style::Lines, {{tr("No route"), Tone::Warning}}, tr("No route, %"))),
      m_latencyChart(new TimeChart(TimeChart::Style::Lines, {{tr("Median"), Tone::Good}, {tr("99th"), Tone::Muted}},
                                   tr("Latency, µs")))
{
    m_health.value->setObjectName("health");
    for (TimeChart *chart : {m_rateChart, m_noRouteChart, m_latencyChart}) {
        chart->onRangePicked([this, chart](double from, double to) {
            Q_EMIT this->workspace.cdrsWanted(
                QString("%1from=%2 to=%3")
                    .arg(chart == m_noRouteChart ? "result=failed " : "", isoSecond(from - 1), isoSecond(to + 1)));
        });
    }
    setContent(column({
        row({Growing{tileCard(tr("Routing"), m_health)}, Growing{tileCard(tr("Queries per second"), m_rate)},
             Growing{tileCard(tr("Calls with no route"), m_noRoute)},
             Growing{tileCard(tr("Median latency"), m_latency)}}),
        Growing{
            row({Growing{card({}, m_rateChart)}, Growing{card({}, m_noRouteChart)}, Growing{card({}, m_latencyChart)}}),
            10},
        Growing{row({Growing{breakdownCard(tr("First carrier, last minute"), "first-carriers", "first-carrier", false)},
                     Growing{breakdownCard(tr("Customer, last minute"), "customers", "customer", false)},
                     Growing{breakdownCard(tr("Jurisdiction, last minute"), "jurisdictions", "jurisdiction", true)}}),
                10},
        Growing{alarmsCard(), 5},
    }));

    connect(&link, &EngineLink::eventArrived, this,
            [this](const QString &name, const QJsonObject &stats, Channel channel) {
                if (name != u"stats" || channel != Channel::Control)
                    return;
                m_stats = stats;
                m_history.add(stats);
                showTraffic();
            });
    connect(&link, &EngineLink::stateChanged, this, &OverviewPage::showHealth);
    connect(&workspace.alarms, &AlarmFeed::changed, this, &OverviewPage::showHealth);
    showHealth();
}

QWidget *OverviewPage::tileCard(const QString &title, const Tile &tile)
{
    for (Label *label : {tile.value, tile.note})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout *box = column({tile.value, tile.note});
    box->setSpacing(0);
    return card(title, box);
}

QWidget *OverviewPage::breakdownCard(const QString &title, const QString &statsKey, const QString &filterKey,
                                     bool namesAreTerms)
{
    const Column share{"share",
                       {},
                       7,
                       [](const QJsonValue &value, const QJsonObject &) { return Wording::percent(value.toDouble()); },
                       true};
    auto *model = new RowsModel({namesAreTerms ? Column::term("name", {}, 10) : Column{"name", {}, 8},
                                 {"bar", {}, 0},
                                 Column::count("count", {}, 7),
                                 share});
    m_breakdowns[statsKey] = model;
    auto *pane = new TablePane(statsKey, model,
                               filterKey == u"customer" ? tr("No customer has had a call in the last minute.")
                                                        : tr("No calls in the last minute."));
    pane->view().horizontalHeader()->hide();
    pane->view().setAlternatingRowColors(false);
    pane->view().setItemDelegateForColumn(1, new ShareBar(model));
    pane->setAccessibleName(title);
    pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(pane, &TablePane::activated, this, [this, filterKey](const QJsonObject &row) {
        Q_EMIT workspace.cdrsWanted(filterKey + '=' + row["name"].toString());
    });
    return card(title, pane);
}

QWidget *OverviewPage::alarmsCard()
{
    auto *model = new RowsModel(alarmColumns(false));
    auto *pane = new TablePane("open-alarms", model, tr("No alarm is open."));
    pane->view().horizontalHeader()->hide();
    pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&workspace.alarms, &AlarmFeed::changed, this,
            [this, model] { model->setRows(workspace.alarms.openAlarms()); });
    connect(pane, &TablePane::activated, this,
            [this](const QJsonObject &alarm) { Q_EMIT workspace.alarmWanted(alarm["id"].toInteger()); });
    return card(tr("Open alarms"), pane);
}

void OverviewPage::showEvent(QShowEvent *event)
{
    Page::showEvent(event);
    showTraffic();
}

void OverviewPage::showTraffic()
{
    if (!isVisible() || m_history.points().empty())
        return;
    QList<double> times;
    std::array<QList<double>, 4> lines;
    for (const TrafficHistory::Figures &point : m_history.points()) {
        times << point.time;
        lines[0] << point.queriesPerSecond;
        lines[1] << 100 * point.noRouteShare;
        lines[2] << point.medianMicroseconds;
        lines[3] << point.slowMicroseconds;
    }
    const double from =
        std::clamp(times.first(), times.last() - static_cast<double>(TrafficHistory::maxSamples), times.last() - 30);
    m_rateChart->setData(times, {lines[0]}, from, times.last());
    m_noRouteChart->setData(times, {lines[1]}, from, times.last());
    m_latencyChart->setData(times, {lines[2], lines[3]}, from, times.last());
    for (const auto &[key, model] : m_breakdowns)
        model->setRows(m_history.breakdown(key));

    const TrafficHistory::Figures recent = m_history.recent();
    const bool hasCalls = !std::isnan(recent.medianMicroseconds);
    const qint64 queries = m_stats.value("queries").toInteger();
    m_rate.value->setText(std::isnan(recent.queriesPerSecond) ? "–"
                                                              : Wording::count(qRound64(recent.queriesPerSecond)));
    m_rate.note->setText(tr("%1 since the start").arg(Wording::count(queries)));
    m_noRoute.value->setText(hasCalls ? Wording::percent(recent.noRouteShare) : "–");
    m_noRoute.note->setText(
        tr("%1 since the start").arg(Wording::count(queries - m_stats.value("results")["routed"].toInteger())));
    m_latency.value->setText(hasCalls ? Wording::duration(recent.medianMicroseconds) : "–");
    m_latency.note->setText(hasCalls ? tr("99th percentile: %1").arg(Wording::duration(recent.slowMicroseconds))
                                     : tr("No calls just now"));
    showHealth();
}

void OverviewPage::showHealth()
{
    const QList<QJsonObject> open = workspace.alarms.openAlarms();
    const auto errors = std::ranges::count(open, 2U, AlarmFeed::severityIndex);
    const auto show = [&](const QString &state, Tone tone, const QString &why) {
        m_health.value->say(state, tone);
        m_health.note->setText(why);
    };
    if (!link.isConnected())
        show(tr("Unknown"), Tone::Muted, tr("Not connected to an engine"));
    else if (errors > 0)
        show(tr("Needs attention"), Tone::Bad, tr("Open error alarms: %1").arg(errors));
    else if (m_stats.value("draining").toBool())
        show(tr("Draining"), Tone::Warning, tr("Switches are told to go elsewhere"));
    else if (m_history.recent().noRouteShare > worryingNoRouteShare)
        show(tr("Degraded"), Tone::Warning, tr("Many calls get no route"));
    else
        show(tr("Healthy"), Tone::Good,
             open.isEmpty() ? tr("No alarm is open.") : tr("Open warnings: %1").arg(open.size()));
}

} // namespace slcr
