slcr_library(gui_forms SOURCES field_sections.cpp file_command_dialog.cpp record_form.cpp USES slcr_gui_widgets)
