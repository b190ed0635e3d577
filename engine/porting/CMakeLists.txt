slcr_library(porting
    SOURCES ported_builder.cpp ported_columns.cpp ported_import.cpp ported_query.cpp ported_reader.cpp
    USES slcr_sheets slcr_store)
