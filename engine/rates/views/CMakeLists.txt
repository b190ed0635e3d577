slcr_library(rate_views USES slcr_journal slcr_protocol)
