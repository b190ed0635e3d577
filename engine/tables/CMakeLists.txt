slcr_library(tables
    SOURCES bulk_files.cpp compile.cpp compile_dial_plans.cpp compile_dialling.cpp compile_policies.cpp
            compile_subscribers.cpp compile_rates.cpp compile_rules.cpp compile_scripts.cpp data_files.cpp dataset.cpp name_registry.cpp
            ported_rows.cpp quality_rows.cpp record_rows.cpp route_code_rows.cpp tier_view.cpp uses.cpp
    USES slcr_routing slcr_scripting slcr_schema PkgConfig::XxHash)
