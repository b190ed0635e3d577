slcr_library(gui_rate_import
    SOURCES import_wizard.cpp layout_step.cpp preview_model.cpp review_step.cpp role_strip.cpp source_step.cpp
    USES slcr_gui_widgets)
