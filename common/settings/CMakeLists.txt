slcr_library(settings USES slcr_files slcr_schema)
