slcr_library(schema SOURCES field.cpp field_values.cpp rate_tables.cpp record.cpp rule_parameters.cpp spelling.cpp table.cpp tables.cpp
                           time_text.cpp
             USES slcr_values Qt6::Core)
