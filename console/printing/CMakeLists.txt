slcr_library(printing SOURCES help.cpp printer.cpp USES slcr_protocol)
