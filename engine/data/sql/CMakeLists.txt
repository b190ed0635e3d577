slcr_library(sql USES Qt6::Sql)
