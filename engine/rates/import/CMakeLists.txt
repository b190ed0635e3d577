slcr_library(rate_import USES slcr_sheets slcr_tables)
