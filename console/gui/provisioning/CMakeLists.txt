slcr_library(gui_provisioning SOURCES csv_import.cpp provisioning_page.cpp record_form.cpp USES slcr_gui_widgets)
