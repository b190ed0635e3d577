#pragma once

#include "console/gui/widgets/parts.h"

#include <QJsonValue>

namespace slcr {

/// Large figures side by side, each above its title. Their labels are named `name`-0, `name`-1 and so on.
class FigureRow : public QWidget
{
public:
    FigureRow(const QString &name, const QStringList &titles);

    void setText(qsizetype index, const QString &text, Tone tone = Tone::Text);
    /// A dash if there is no count. Only a count above zero takes the tone.
    void setCount(qsizetype index, const QJsonValue &count, Tone tone = Tone::Text);

private:
    QList<Label *> m_figures;
};

} // namespace slcr
