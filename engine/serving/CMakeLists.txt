slcr_library(serving SOURCES lane.cpp USES slcr_routing slcr_reporting slcr_store)
