#pragma once

#include <QFont>

class QCustomPlot;

namespace slcr {

/// Gives the background, the grid and the axes' labels the current theme's colours.
void applyTheme(QCustomPlot &plot, const QFont &font);

} // namespace slcr
