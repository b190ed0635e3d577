slcr_library(resolver USES slcr_monitoring PkgConfig::Ares resolv)
