slcr_library(settings SOURCES configuration.cpp settings.cpp USES slcr_files slcr_schema)
