slcr_library(gui_alarms SOURCES alarm_columns.cpp alarms_page.cpp USES slcr_gui_charts)
