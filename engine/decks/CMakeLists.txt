slcr_library(decks
    SOURCES amount_cell.cpp column_choice.cpp column_role.cpp currency_judge.cpp currency_text.cpp date_cell.cpp
            deck_layout.cpp deck_reader.cpp deck_sample.cpp deck_survey.cpp heading.cpp local_time.cpp notation.cpp
            prefix_cell.cpp prefix_columns.cpp prefix_reader.cpp repeated_rates.cpp row_reader.cpp term_cells.cpp
    USES slcr_sheets slcr_routing)
