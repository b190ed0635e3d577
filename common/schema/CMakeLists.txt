slcr_library(schema USES slcr_values Qt6::Core)
