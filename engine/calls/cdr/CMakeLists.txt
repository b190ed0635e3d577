slcr_library(cdr USES slcr_monitoring)
