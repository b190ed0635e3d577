slcr_library(probes USES slcr_sip slcr_tables)
