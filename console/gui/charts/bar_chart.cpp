#include "console/gui/charts/bar_chart.h"

#include "console/gui/charts/plot_theme.h"

#include <qcustomplot.h>

namespace slcr {

BarChart::BarChart(QString title, Tone tone) : m_plot(new QCustomPlot), m_title(std::move(title)), m_tone(tone)
{
    m_plot->xAxis->setVisible(false);
    m_plot->yAxis->setRangeReversed(true);
    m_plot->yAxis->grid()->setVisible(false);
    m_plot->axisRect()->setMinimumMargins({4, 2, 2, 2});
    m_plot->setMinimumHeight(70);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_whyEmpty->setAlignment(Qt::AlignCenter);
    setAccessibleName(m_title);
    setLayout(column({m_heading, Growing{m_plot}, Growing{m_whyEmpty}}));
    connect(&Theme::instance(), &Theme::changed, this, &BarChart::redraw);
    setBars({}, {});
}

void BarChart::setBars(const QList<Bar> &bars, const QString &whyEmpty)
{
    m_bars = bars.mid(0, maxBars);
    m_heading->setText(bars.size() > maxBars ? tr("%1 (first %2 of %3)").arg(m_title).arg(maxBars).arg(bars.size())
                                             : m_title);
    m_whyEmpty->setText(whyEmpty);
    m_whyEmpty->setVisible(bars.isEmpty());
    m_plot->setVisible(!bars.isEmpty());
    redraw();
}

void BarChart::mark(const QString &name)
{
    m_marked = name;
    redraw();
}

void BarChart::onPicked(std::function<void(const QString &)> handler)
{
    connect(m_plot, &QCustomPlot::mousePress, this, [this, handler = std::move(handler)](const QMouseEvent *press) {
        const int place = qRound(m_plot->yAxis->pixelToCoord(press->position().y()));
        if (place >= 0 && place < m_bars.size())
            handler(QString(m_bars[place].name));
    });
}

void BarChart::redraw()
{
    constexpr qsizetype fewestPlaces = 6; // So that two bars do not grow to fill the chart.
    applyTheme(*m_plot, font());
    m_plot->yAxis->setBasePen(QPen(Theme::colour(Tone::Border)));
    m_plot->yAxis->setTickLabelColor(Theme::colour(Tone::Text));
    m_plot->clearPlottables();
    m_plot->clearItems();
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    double longest = 0;
    for (double place = 0; const Bar &bar : std::as_const(m_bars)) {
        names->addTick(place, fontMetrics().elidedText(bar.name, Qt::ElideRight, 120));
        QColor colour = Theme::colour(m_tone);
        colour.setAlpha(bar.name == m_marked ? 255 : 120);
        auto *drawn = new QCPBars(m_plot->yAxis, m_plot->xAxis);
        drawn->addData(place, bar.value);
        drawn->setWidth(0.62);
        drawn->setPen(Qt::NoPen);
        drawn->setBrush(colour);
        auto *figure = new QCPItemText(m_plot);
        figure->position->setCoords(bar.value, place++);
        figure->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        figure->setPadding({6, 0, 0, 0});
        figure->setText(bar.figure);
        figure->setFont(font());
        figure->setColor(Theme::colour(bar.name == m_marked ? Tone::Text : Tone::Muted));
        longest = std::max(longest, bar.value);
    }
    m_plot->yAxis->setTicker(names);
    m_plot->yAxis->setRange(-0.5, static_cast<double>(std::max(m_bars.size(), fewestPlaces)) - 0.5);
    m_plot->xAxis->setRange(0, longest > 0 ? longest * 1.45 : 1);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace slcr
