slcr_library(store
    SOURCES change.cpp implied_changes.cpp journal.cpp journal_history.cpp ported_changes.cpp replay.cpp revision_entry.cpp state_directory.cpp store.cpp transaction.cpp
    USES slcr_tables Qt6::Sql)
