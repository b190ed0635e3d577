slcr_library(gui_routes USES slcr_gui_widgets)
