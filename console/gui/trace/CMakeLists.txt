slcr_library(gui_trace USES slcr_gui_widgets)
