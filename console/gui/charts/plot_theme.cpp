#include "console/gui/charts/plot_theme.h"

#include "console/gui/widgets/theme.h"

#include <qcustomplot.h>

namespace slcr {

void applyTheme(QCustomPlot &plot, const QFont &font)
{
    plot.setBackground(Theme::colour(Tone::Surface));
    for (QCPAxis *axis : {plot.xAxis, plot.yAxis}) {
        axis->setTickLabelColor(Theme::colour(Tone::Muted));
        axis->setTickLabelFont(font);
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->grid()->setPen(QPen(Theme::colour(Tone::Border), 0, Qt::DotLine));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
}

} // namespace slcr
