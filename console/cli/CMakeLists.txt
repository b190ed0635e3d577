slcr_library(cli SOURCES arguments.cpp batch.cpp connection.cpp runner.cpp shell.cpp USES slcr_printing slcr_protocol)
target_link_libraries(slcr_cli PRIVATE PkgConfig::Edit)
slcr_program(slcrmgr main.cpp slcr_cli)
