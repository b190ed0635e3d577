slcr_library(loading
    SOURCES area_file.cpp code_collector.cpp cross_checks.cpp file_stamps.cpp load.cpp local_area_files.cpp
            quality_file.cpp tg_car_file.cpp tier_files.cpp xml_records.cpp
    USES slcr_tables slcr_settings slcr_files)
