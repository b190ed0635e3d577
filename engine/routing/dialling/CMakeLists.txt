slcr_library(dialling USES slcr_routing_stages)
