add_subdirectory(sigtran)
add_subdirectory(tcap)
add_subdirectory(simulator)

slcr_library(ss7 USES slcr_signalling_core slcr_sigtran slcr_tcap)
