#include "console/gui/charts/time_chart.h"

#include "common/protocol/csv_export.h"
#include "console/gui/charts/plot_theme.h"
#include "console/gui/widgets/csv_download.h"
#include "console/gui/widgets/parts.h"

#include <QAction>

#include <qcustomplot.h>

namespace slcr {

TimeChart::TimeChart(Style style, const QList<Series> &series, const QString &title)
    : m_plot(new QCustomPlot), m_style(style), m_series(series)
{
    QBoxLayout *heading = row({(new Label(title, Tone::Muted))->strong(), Stretch()});
    QCPBars *below = nullptr;
    for (const Series &each : series) {
        if (series.size() > 1)
            heading->addWidget(new Label("■ " + each.name, each.tone));
        if (style == Style::Lines) {
            m_plot->addGraph();
        } else {
            auto *bars = new QCPBars(m_plot->xAxis, m_plot->yAxis);
            bars->moveAbove(std::exchange(below, bars));
        }
    }
    const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeSpec(Qt::UTC);
    m_plot->xAxis->setTicker(ticker);
    m_plot->xAxis->grid()->setVisible(false);
    m_plot->yAxis->ticker()->setTickCount(3);
    m_plot->yAxis->setNumberFormat("g");
    m_plot->yAxis->setNumberPrecision(12);
    m_plot->setLocale(QLocale());
    // The margins keep the plot still while the labels change; only very long ones widen the left.
    const QMargins margins(fontMetrics().horizontalAdvance("0000000"), 8, 6, fontMetrics().height() + 8);
    m_plot->axisRect()->setAutoMargins(QCP::msLeft);
    m_plot->axisRect()->setMinimumMargins(margins);
    m_plot->axisRect()->setMargins(margins);
    m_plot->setMinimumHeight(70);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->installEventFilter(this);
    connect(m_plot, &QCustomPlot::afterReplot, this, [this] { ++m_redraws; });

    auto *exportAction = new QAction(tr("Export the chart as CSV…"), this);
    connect(exportAction, &QAction::triggered, this,
            [this] { chooseCsvFile(this, "chart.csv", [this](const QString &path) { exportCsv(path); }); });
    addAction(exportAction);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(title);
    installEventFilter(this);
    QBoxLayout *box = column({heading, Growing{m_plot}});
    box->setSpacing(2);
    setLayout(box);
    connect(&Theme::instance(), &Theme::changed, this, &TimeChart::restyle);
    restyle();
    const auto now = static_cast<double>(QDateTime::currentSecsSinceEpoch());
    setData({}, QList<QList<double>>(series.size()), now - 60, now);
}

void TimeChart::restyle()
{
    applyTheme(*m_plot, font());
    m_plot->yAxis->setBasePen(Qt::NoPen);
    m_plot->xAxis->setBasePen(hasFocus() ? QPen(Theme::colour(Tone::Accent), 2) : QPen(Theme::colour(Tone::Border)));
    for (int i = 0; i < m_series.size(); ++i) {
        QColor colour = Theme::colour(m_series[i].tone);
        m_plot->plottable(i)->setPen(m_style == Style::Lines ? QPen(colour, 1.6, i == 0 ? Qt::SolidLine : Qt::DashLine)
                                                             : QPen(Qt::NoPen));
        // A value between two gaps has no line to show it.
        if (m_style == Style::Lines)
            m_plot->graph(i)->setScatterStyle({QCPScatterStyle::ssDisc, colour, 2});
        colour.setAlpha(m_style == Style::Lines ? 36 : 220);
        m_plot->plottable(i)->setBrush(m_style == Style::Bars || i == 0 ? QBrush(colour) : QBrush());
    }
    QColor selection = Theme::colour(Tone::Accent);
    m_plot->selectionRect()->setPen(selection);
    selection.setAlpha(50);
    m_plot->selectionRect()->setBrush(selection);
    redraw();
}

void TimeChart::setData(const QList<double> &times, const QList<QList<double>> &values, double from, double to,
                        double barSeconds)
{
    m_times = times;
    m_values = values;
    m_dataRange = {from, to};
    QList<double> centres = times;
    for (double &time : centres)
        time += barSeconds / 2;
    double highest = 1;
    QList<double> stacked(times.size());
    for (int i = 0; i < values.size(); ++i) {
        if (auto *bars = qobject_cast<QCPBars *>(m_plot->plottable(i))) {
            bars->setData(centres, values[i], true);
            bars->setWidth(barSeconds * 0.85);
        } else {
            m_plot->graph(i)->setData(times, values[i], true);
        }
        for (qsizetype at = 0; at < times.size(); ++at) {
            stacked[at] = values[i][at] + (m_style == Style::Bars ? stacked[at] : 0);
            highest = times[at] + barSeconds >= from && stacked[at] > highest ? stacked[at] : highest;
        }
    }
    m_plot->yAxis->setRange(0, std::max(highest * 1.15, m_style == Style::Bars ? 3.2 : 0));
    redraw();
}

void TimeChart::redraw()
{
    constexpr double day = 24 * 3600;
    if (m_followsData)
        m_plot->xAxis->setRange(m_dataRange.first, m_dataRange.second);
    const auto ticker = m_plot->xAxis->ticker().staticCast<QCPAxisTickerDateTime>();
    ticker->setDateTimeFormat(m_plot->xAxis->range().size() > day ? "MM-dd hh:mm" : "hh:mm:ss");
    ticker->setTickCount(std::max(width() / fontMetrics().horizontalAdvance("00:00:00 00:00:00"), 1));
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void TimeChart::onRangePicked(RangeHandler handler)
{
    m_onRangePicked = std::move(handler);
    m_plot->setSelectionRectMode(QCP::srmCustom);
    m_plot->setCursor(Qt::CrossCursor);
    connect(m_plot->selectionRect(), &QCPSelectionRect::accepted, this, [this] {
        const QCPRange picked = m_plot->selectionRect()->range(m_plot->xAxis);
        m_followsData = true;
        m_onRangePicked(picked.lower, picked.upper);
    });
}

void TimeChart::keyPressEvent(QKeyEvent *event)
{
    QCPAxis &axis = *m_plot->xAxis;
    const int key = event->key();
    const bool isEnter = (key == Qt::Key_Return || key == Qt::Key_Enter) && m_onRangePicked;
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        axis.moveRange(axis.range().size() * (key == Qt::Key_Left ? -0.1 : 0.1));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        axis.scaleRange(key == Qt::Key_Minus ? 1.5 : 1 / 1.5);
    } else if (isEnter) {
        m_onRangePicked(axis.range().lower, axis.range().upper);
    } else if (key != Qt::Key_Home) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_followsData = key == Qt::Key_Home || isEnter;
    redraw();
}

bool TimeChart::eventFilter(QObject *watched, QEvent *event)
{
    if (watched == this && (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut))
        restyle();
    else if (watched == m_plot && event->type() == QEvent::Resize)
        redraw();
    return false;
}

void TimeChart::exportCsv(const QString &path) const
{
    QStringList names{"time"};
    for (const Series &series : m_series)
        names << series.name;
    QString text = csvLine(names);
    for (qsizetype at = 0; at < m_times.size(); ++at) {
        QStringList cells{
            QDateTime::fromMSecsSinceEpoch(qRound64(m_times[at] * 1000), Qt::UTC).toString(Qt::ISODateWithMs)};
        for (const QList<double> &values : m_values)
            cells << (std::isnan(values[at]) ? QString() : QString::number(values[at]));
        text += csvLine(cells);
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0 || !file.commit())
        confirm(m_plot, tr("Cannot write %1: %2").arg(path, file.errorString()), tr("Try again"),
                [this, path] { exportCsv(path); });
}

} // namespace slcr
