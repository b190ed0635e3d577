slcr_library(rating SOURCES deck_changes.cpp deck_merge.cpp deck_record.cpp deck_views.cpp merged_table.cpp
             USES slcr_tables slcr_protocol)
