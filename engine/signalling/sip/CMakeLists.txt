slcr_library(sip USES slcr_signalling_core Qt6::Network)
target_link_libraries(slcr_sip PRIVATE PkgConfig::Sofia PkgConfig::XxHash)
