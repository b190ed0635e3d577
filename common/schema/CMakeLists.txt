slcr_library(schema SOURCES dial_plan_tables.cpp policy_tables.cpp script_tables.cpp subscriber_tables.cpp
    field.cpp field_values.cpp rate_tables.cpp record.cpp rule_parameters.cpp spelling.cpp table.cpp tables.cpp
                           time_text.cpp
             USES slcr_values Qt6::Core)
