slcr_library(protocol MOC
    SOURCES client.cpp command.cpp command_line.cpp commands.cpp completion.cpp csv_export.cpp file_transfer.cpp
            fleet_commands.cpp ported_commands.cpp quality_commands.cpp rate_commands.cpp script_commands.cpp target.cpp
    USES slcr_records slcr_schema slcr_settings Qt6::Network)
