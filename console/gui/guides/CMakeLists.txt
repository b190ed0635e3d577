slcr_library(gui_guides MOC USES slcr_gui_forms)
