file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scripts/*.lua)
slcr_library(gui_scripts MOC USES slcr_files slcr_gui_trace)
qt_add_resources(slcr_gui_scripts scripts PREFIX /scripts BASE ${PROJECT_SOURCE_DIR}/resources/scripts FILES ${examples})
