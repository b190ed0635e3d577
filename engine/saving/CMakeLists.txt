slcr_library(saving SOURCES draft_file.cpp save.cpp xml_edit.cpp USES slcr_loading slcr_store)
