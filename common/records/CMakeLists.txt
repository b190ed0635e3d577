slcr_library(records SOURCES alarm_types.cpp cdr_format.cpp trace_text.cpp USES slcr_schema slcr_values)
