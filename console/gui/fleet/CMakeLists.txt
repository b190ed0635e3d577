slcr_library(gui_fleet MOC SOURCES failover.cpp fleet_page.cpp node_feed.cpp node_table.cpp
                           USES slcr_gui_charts slcr_gui_forms)
