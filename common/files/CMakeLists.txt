slcr_library(files USES slcr_schema)
