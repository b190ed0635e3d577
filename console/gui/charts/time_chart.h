#pragma once

#include "console/gui/widgets/theme.h"

#include <QCoreApplication>
#include <QWidget>

class QCustomPlot;

namespace slcr {

/// Lines or stacked bars over time, in UTC. The arrow keys pan, + and - zoom, and Home follows the data again.
class TimeChart : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(TimeChart)

public:
    enum class Style { Lines, Bars };
    struct Series {
        QString name;
        Tone tone;
    };
    using RangeHandler = std::function<void(double fromSeconds, double toSeconds)>;

    TimeChart(Style style, const QList<Series> &series, const QString &title);

    /// `times` are seconds since 1970, and for bars where each begins. `values` has a list for each series.
    /// This only asks for a redraw, so many calls in a row cost one.
    void setData(const QList<double> &times, const QList<QList<double>> &values, double from, double to,
                 double barSeconds = 0);
    /// Called with the range that the operator drags across, or has in view on pressing Enter.
    void onRangePicked(RangeHandler handler);

    int redraws() const { return m_redraws; }

protected:
    void keyPressEvent(QKeyEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void restyle();
    void exportCsv(const QString &path) const;
    void redraw();

    QCustomPlot *m_plot;
    Style m_style;
    QList<Series> m_series;
    QList<double> m_times;
    QList<QList<double>> m_values;
    std::pair<double, double> m_dataRange;
    RangeHandler m_onRangePicked;
    bool m_followsData = true;
    int m_redraws = 0;
};

} // namespace slcr
