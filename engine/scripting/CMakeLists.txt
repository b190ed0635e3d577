slcr_library(scripting USES slcr_routing)
target_link_libraries(slcr_scripting PUBLIC PkgConfig::Lua)
