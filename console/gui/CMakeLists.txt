find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport Svg LinguistTools)
find_package(QCustomPlotQt6 REQUIRED)

# Drawing is not on any hot path, and Qt's templates compile much faster this way.
add_compile_options(-O1)

foreach(folder IN ITEMS link widgets forms charts overview provisioning routes guides rate_import rates changes trace
                        scripts cdrs alarms engine fleet window)
    add_subdirectory(${folder})
endforeach()

add_custom_target(translations
    COMMAND Qt6::lupdate -locations none -no-obsolete -I . common console/gui -ts translations/slcr_es.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
