slcr_library(gui_provisioning SOURCES csv_import.cpp provisioning_page.cpp record_columns.cpp table_list.cpp
             USES slcr_gui_forms)
