slcr_library(management
    SOURCES alarm_commands.cpp cdr_commands.cpp edit_commands.cpp engine_commands.cpp events.cpp file_jobs.cpp
            fleet_commands.cpp gatekeeper.cpp handlers.cpp history_commands.cpp local_user.cpp management_server.cpp
            route_commands.cpp row_query.cpp session.cpp session_commands.cpp show_commands.cpp
            deck_choice.cpp rate_commands.cpp rate_import_commands.cpp session_files.cpp signalling_commands.cpp
            dipping_trace.cpp ported_commands.cpp quality_commands.cpp script_commands.cpp tariff_commands.cpp
            trace_commands.cpp what_if.cpp
    USES slcr_protocol slcr_store slcr_saving slcr_loading slcr_serving slcr_sip slcr_ss7 slcr_cdr_search slcr_decks
         slcr_fleet slcr_porting slcr_quality slcr_rating slcr_tariff Qt6::Network)
target_link_libraries(slcr_management PRIVATE PkgConfig::Sodium)
