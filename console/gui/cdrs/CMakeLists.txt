slcr_library(gui_cdrs USES slcr_gui_charts)
