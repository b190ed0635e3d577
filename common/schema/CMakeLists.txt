slcr_library(schema SOURCES field.cpp field_values.cpp record.cpp spelling.cpp table.cpp tables.cpp
             USES slcr_values Qt6::Core)
