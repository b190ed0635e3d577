slcr_library(tariff
    SOURCES profile_deck.cpp tariff_folder.cpp tariff_import.cpp tariff_plans.cpp tariff_profiles.cpp tariff_rules.cpp
    USES slcr_rating slcr_sheets slcr_store)
