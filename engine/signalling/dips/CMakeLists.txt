slcr_library(dips USES slcr_resolver slcr_sip Qt6::Network)
