slcr_library(sigtran USES slcr_schema slcr_system Qt6::Network)
target_link_libraries(slcr_sigtran PRIVATE PkgConfig::UsrSctp)
