slcr_library(gui_trace SOURCES ladder_view.cpp pipeline_view.cpp trace_page.cpp trace_stages.cpp
             USES slcr_gui_widgets)
