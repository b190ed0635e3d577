slcr_library(journal USES slcr_sql slcr_system slcr_tables)
