slcr_library(gui_rates
    SOURCES compare_panel.cpp deck_browser.cpp offer_charts.cpp rate_columns.cpp rates_page.cpp
    USES slcr_gui_charts slcr_gui_forms slcr_gui_rate_import)
