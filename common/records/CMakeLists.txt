slcr_library(records USES slcr_schema slcr_values)
