slcr_library(gui_engine SOURCES command_console.cpp engine_page.cpp USES slcr_gui_widgets slcr_printing)
