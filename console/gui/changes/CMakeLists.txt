slcr_library(gui_changes USES slcr_gui_widgets)
