slcr_library(portability USES slcr_journal slcr_sheets)
