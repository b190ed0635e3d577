slcr_library(sigtran USES slcr_schema Qt6::Network)
target_link_libraries(slcr_sigtran PRIVATE PkgConfig::UsrSctp)
