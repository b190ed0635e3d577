slcr_library(management USES slcr_cgrates slcr_fleet slcr_outcomes slcr_portability slcr_rate_views slcr_sip
             Qt6::Network)
file(GLOB commands CONFIGURE_DEPENDS commands/*.cpp)
target_sources(slcr_management PRIVATE ${commands})
target_link_libraries(slcr_management PRIVATE PkgConfig::Sodium)
