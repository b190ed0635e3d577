slcr_library(gui_cdrs SOURCES cdrs_page.cpp filter_bar.cpp USES slcr_gui_charts)
