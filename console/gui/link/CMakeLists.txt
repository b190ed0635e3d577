slcr_library(gui_link MOC SOURCES alarm_feed.cpp engine_link.cpp pending_edits.cpp workspace.h USES slcr_protocol)
