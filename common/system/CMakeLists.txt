slcr_library(system USES slcr_values Qt6::Core Threads::Threads)
