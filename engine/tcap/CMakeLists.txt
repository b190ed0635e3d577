slcr_library(tcap SOURCES ain.cpp ansi_tcap.cpp bcd.cpp ber.cpp inap.cpp itu_tcap.cpp tcap.cpp USES slcr_values)
