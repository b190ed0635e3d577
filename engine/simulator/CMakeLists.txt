slcr_library(simulator SOURCES simulated_switch.cpp USES slcr_schema slcr_sigtran slcr_tcap)
slcr_program(slcr-ss7sim main.cpp slcr_simulator)
