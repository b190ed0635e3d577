slcr_library(quality USES slcr_journal slcr_monitoring Qt6::Network Qt6::Sql)
target_link_libraries(slcr_quality PRIVATE PkgConfig::XxHash)
