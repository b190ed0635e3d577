slcr_library(system USES slcr_values Threads::Threads)
