slcr_library(reporting
    SOURCES alarms.cpp cdr_directory.cpp cdr_ring.cpp cdr_writer.cpp figures.cpp line_queue.cpp log.cpp statistics.cpp
    USES slcr_records slcr_routing)
