slcr_library(cli USES slcr_printing slcr_protocol)
target_link_libraries(slcr_cli PRIVATE PkgConfig::Edit)
slcr_program(slcrmgr main.cpp slcr_cli)
