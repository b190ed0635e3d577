#include "console/gui/widgets/figure_row.h"

#include "console/gui/widgets/wording.h"

namespace slcr {

FigureRow::FigureRow(const QString &name, const QStringList &titles)
{
    QBoxLayout *figures = row({});
    for (const QString &title : titles) {
        Label *label = (new Label("–"))->strong(1.5);
        label->setObjectName(QString("%1-%2").arg(name).arg(m_figures.size()));
        m_figures << label;
        QBoxLayout *figure = column({label, new Label(title, Tone::Muted)});
        figure->setSpacing(0);
        figures->addLayout(figure, 1);
    }
    setLayout(figures);
}

void FigureRow::setText(qsizetype index, const QString &text, Tone tone)
{
    m_figures[index]->say(text, tone);
}

void FigureRow::setCount(qsizetype index, const QJsonValue &count, Tone tone)
{
    setText(index, count.isDouble() ? Wording::count(count.toInteger()) : "–",
            count.toInteger() > 0 ? tone : Tone::Text);
}

} // namespace slcr
