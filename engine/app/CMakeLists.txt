slcr_library(app SOURCES engine.cpp fleet_member.cpp process.cpp startup.cpp
             USES slcr_dipping slcr_fleet slcr_loading slcr_management slcr_monitoring slcr_quality slcr_rating slcr_reporting slcr_sip slcr_store)
slcr_program(slcr main.cpp slcr_app)
