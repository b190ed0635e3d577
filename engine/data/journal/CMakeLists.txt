slcr_library(journal USES slcr_system slcr_tables Qt6::Sql)
