slcr_library(store SOURCES state_directory.cpp USES slcr_tables)
