slcr_library(routing
    SOURCES area_table.cpp code_table.cpp filters.cpp jurisdiction.cpp local_areas.cpp number.cpp rate_list.cpp
            rate_terms.cpp route.cpp
            source_index.cpp
    USES slcr_values)
