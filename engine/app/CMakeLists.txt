slcr_library(app USES slcr_commands slcr_dips slcr_management slcr_probes slcr_ss7)
slcr_program(slcr main.cpp slcr_app)
