slcr_library(scripting
    SOURCES building_blocks.cpp call_object.cpp instance.cpp lua_script.cpp pattern.cpp safe_library.cpp sandbox.cpp
            saved_values.cpp script_run.cpp string_matching.cpp window_counters.cpp
    USES slcr_routing)
target_link_libraries(slcr_scripting PUBLIC PkgConfig::Lua)
