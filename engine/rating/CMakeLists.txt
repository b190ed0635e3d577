slcr_library(rating SOURCES board_keeper.cpp deck_changes.cpp deck_merge.cpp deck_record.cpp deck_views.cpp merged_table.cpp
             USES slcr_store slcr_protocol)
