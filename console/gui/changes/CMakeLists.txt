slcr_library(gui_changes SOURCES change_columns.cpp changes_page.cpp what_if_panel.cpp USES slcr_gui_widgets)
