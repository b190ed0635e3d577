slcr_library(gui_window USES slcr_gui_alarms slcr_gui_cdrs slcr_gui_changes slcr_gui_engine slcr_gui_fleet
             slcr_gui_guides slcr_gui_overview slcr_gui_provisioning slcr_gui_rates slcr_gui_routes slcr_gui_scripts
             slcr_gui_trace)

set(spanish ${CMAKE_CURRENT_BINARY_DIR}/slcr_es.qm)
add_custom_command(OUTPUT ${spanish} DEPENDS ${PROJECT_SOURCE_DIR}/translations/slcr_es.ts
                   COMMAND Qt6::lrelease -silent ${PROJECT_SOURCE_DIR}/translations/slcr_es.ts -qm ${spanish})
qt_add_resources(slcr_gui_window translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${spanish})

slcr_program(slcrmgr-gui main.cpp slcr_gui_window)
