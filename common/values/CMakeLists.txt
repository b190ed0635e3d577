slcr_library(values
    SOURCES digit_pattern.cpp host_address.cpp ip_address.cpp money.cpp route_list.cpp timestamp.cpp version.cpp)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS SLCR_VERSION="${PROJECT_VERSION}")
