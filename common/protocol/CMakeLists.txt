slcr_library(protocol MOC USES slcr_records slcr_schema slcr_settings Qt6::Network)
