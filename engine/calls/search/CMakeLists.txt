slcr_library(cdr_search USES slcr_records slcr_system)
