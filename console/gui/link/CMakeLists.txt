slcr_library(gui_link MOC USES slcr_protocol)
