slcr_library(dips USES slcr_sip Qt6::Network)
target_link_libraries(slcr_dips PRIVATE resolv)
