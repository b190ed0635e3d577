slcr_library(gui_fleet MOC USES slcr_gui_charts slcr_gui_forms)
