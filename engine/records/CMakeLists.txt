slcr_library(cdr_search
    SOURCES cdr_chunks.cpp cdr_search.cpp chunk_scanner.cpp needles.cpp summary_cache.cpp time_order.cpp
    USES slcr_records slcr_reporting)
