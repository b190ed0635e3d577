#pragma once

#include "console/gui/widgets/parts.h"

#include <QCoreApplication>

class QCustomPlot;

namespace slcr {

/// Named amounts as horizontal bars, each with its figure. One of them may be marked.
class BarChart : public QWidget
{
    Q_DECLARE_TR_FUNCTIONS(BarChart)

public:
    static constexpr qsizetype maxBars = 12;
    struct Bar {
        QString name;
        double value;
        QString figure;
    };

    BarChart(QString title, Tone tone);

    /// From the top down. Of more than maxBars, only the first are drawn. `whyEmpty` is shown if there are none.
    void setBars(const QList<Bar> &bars, const QString &whyEmpty);
    const QList<Bar> &bars() const { return m_bars; }
    void mark(const QString &name);
    void onPicked(std::function<void(const QString &name)> handler);

private:
    void redraw();

    QCustomPlot *m_plot;
    QString m_title;
    Tone m_tone;
    Label *m_heading = (new Label({}, Tone::Muted))->strong()->wrapping();
    Label *m_whyEmpty = (new Label({}, Tone::Muted))->wrapping();
    QList<Bar> m_bars;
    QString m_marked;
};

} // namespace slcr
