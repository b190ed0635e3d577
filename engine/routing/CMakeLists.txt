slcr_library(routing
    SOURCES area_table.cpp carrier_choice.cpp code_table.cpp deck.cpp deck_builder.cpp filters.cpp jurisdiction.cpp
            local_areas.cpp number.cpp pricing.cpp rate_board.cpp rate_list.cpp rate_terms.cpp route.cpp rule.cpp source_index.cpp
            strategies.cpp
    USES slcr_values)
