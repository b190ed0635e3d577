slcr_library(gui_guides MOC
    SOURCES branch_wording.cpp guide_editor.cpp guide_graph.cpp guide_model.cpp guide_view.cpp guides_page.cpp
    USES slcr_gui_forms)
