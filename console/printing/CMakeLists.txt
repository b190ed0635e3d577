slcr_library(printing USES slcr_protocol)
