slcr_library(routing_index USES slcr_values)
