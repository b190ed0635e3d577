slcr_library(gui_routes SOURCES list_editor.cpp routes_page.cpp USES slcr_gui_widgets)
