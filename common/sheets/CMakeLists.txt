slcr_library(sheets USES slcr_files PkgConfig::Zip)
