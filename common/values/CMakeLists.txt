slcr_library(values)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS SLCR_VERSION="${PROJECT_VERSION}")
