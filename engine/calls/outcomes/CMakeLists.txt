slcr_library(outcomes USES slcr_quality slcr_rate_import)
