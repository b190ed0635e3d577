slcr_library(quality
    SOURCES call_report.cpp carrier_finder.cpp cdr_cells.cpp cdr_layout.cpp imported_calls.cpp options_message.cpp
            prober.cpp quality_archive.cpp quality_file.cpp quality_monitor.cpp quality_window.cpp switch_cdrs.cpp
            tally.cpp
    USES slcr_decks slcr_reporting slcr_settings slcr_sip slcr_store Qt6::Network Qt6::Sql)
target_link_libraries(slcr_quality PRIVATE PkgConfig::XxHash)
