slcr_library(gui_forms USES slcr_gui_widgets)
