slcr_library(tables USES slcr_schema slcr_scripting PkgConfig::XxHash)
