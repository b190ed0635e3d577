slcr_library(data_files USES slcr_journal slcr_settings)
