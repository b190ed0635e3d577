slcr_library(simulator USES slcr_sigtran slcr_tcap)
slcr_program(slcr-ss7sim main.cpp slcr_simulator)
