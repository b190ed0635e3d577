slcr_library(cgrates USES slcr_journal slcr_rate_import)
