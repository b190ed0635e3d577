slcr_library(tcap USES slcr_values)
