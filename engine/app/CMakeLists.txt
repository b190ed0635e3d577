slcr_library(app SOURCES engine.cpp process.cpp startup.cpp USES slcr_loading slcr_sip slcr_store slcr_reporting)
slcr_program(slcr main.cpp slcr_app)
