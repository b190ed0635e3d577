file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
slcr_library(gui_widgets MOC USES slcr_gui_link Qt6::Widgets Qt6::Svg)
qt_add_resources(slcr_gui_widgets icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})
