slcr_library(fleet USES slcr_cdr_search slcr_data_files slcr_quality PkgConfig::Postgres)
