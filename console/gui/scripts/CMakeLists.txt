file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/scripts/*.lua)
slcr_library(gui_scripts MOC
    SOURCES code_view.cpp lua_highlighter.cpp new_script_dialog.cpp script_editor.cpp script_files.cpp script_list.cpp
            script_trials.cpp scripts_page.cpp test_call_panel.cpp
    USES slcr_files slcr_gui_trace)
qt_add_resources(slcr_gui_scripts scripts PREFIX /scripts BASE ${PROJECT_SOURCE_DIR}/resources/scripts FILES ${examples})
