slcr_library(routing
    SOURCES area_table.cpp call_in_hand.cpp carrier_choice.cpp code_table.cpp deck.cpp deck_builder.cpp filters.cpp
            jurisdiction.cpp local_areas.cpp look_ahead.cpp number.cpp pricing.cpp rate_board.cpp rate_list.cpp rate_terms.cpp route.cpp rule.cpp
            ported_file.cpp ported_numbers.cpp script_stages.cpp scripted_routing.cpp trunk_routing.cpp snapshot.cpp source_index.cpp strategies.cpp
            dialling/carrier_selection.cpp dialling/dial_plan_routing.cpp dialling/dialled.cpp
            dialling/dialling_tables.cpp dialling/dip_rules.cpp dialling/on_net.cpp dialling/policy.cpp
            dialling/route_following.cpp dialling/route_guide.cpp dialling/translation.cpp
    USES slcr_values)
