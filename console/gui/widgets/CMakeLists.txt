file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
slcr_library(gui_widgets MOC
    SOURCES completing_edit.cpp csv_download.cpp figure_row.cpp job_strip.cpp json_model.cpp option_form.cpp page.cpp
            paged_model.cpp parts.cpp table_pane.cpp theme.cpp what_if_report.cpp wording.cpp
    USES slcr_gui_link Qt6::Widgets Qt6::Svg)
qt_add_resources(slcr_gui_widgets icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})
