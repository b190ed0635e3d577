slcr_library(fleet
    SOURCES cdr_shipper.cpp cdr_table.cpp checkpoint.cpp database.cpp file_set.cpp fleet.cpp fleet_cdr_search.cpp
            fleet_files.cpp follower.cpp joining.cpp node_export.cpp roster.cpp schema.cpp shared_bulk.cpp
            shared_quality.cpp task.cpp
    USES slcr_cdr_search slcr_loading slcr_quality slcr_saving slcr_store PkgConfig::Postgres)
