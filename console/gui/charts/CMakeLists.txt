slcr_library(gui_charts USES slcr_gui_widgets)
target_link_libraries(slcr_gui_charts PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
# qcustomplot.h is written with Qt's lower-case keywords.
target_compile_options(slcr_gui_charts PRIVATE -UQT_NO_KEYWORDS -UQT_NO_FOREACH)
