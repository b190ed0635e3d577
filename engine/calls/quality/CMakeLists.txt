slcr_library(quality USES slcr_journal slcr_monitoring slcr_sql Qt6::Network)
target_link_libraries(slcr_quality PRIVATE PkgConfig::XxHash)
