slcr_library(gui_alarms USES slcr_gui_charts)
