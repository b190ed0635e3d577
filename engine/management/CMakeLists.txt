add_subdirectory(commands)

slcr_library(management USES slcr_fleet slcr_protocol slcr_sheets slcr_sip Qt6::Network)
target_link_libraries(slcr_management PRIVATE PkgConfig::Sodium)
