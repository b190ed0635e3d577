slcr_library(probes USES slcr_resolver slcr_sip slcr_tables)
