slcr_library(records
    SOURCES alarm_types.cpp cdr.cpp cdr_filter.cpp cdr_format.cpp cdr_time_reader.cpp trace_text.cpp
    USES slcr_schema slcr_values)
