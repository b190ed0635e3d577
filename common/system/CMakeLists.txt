slcr_library(system USES Threads::Threads)
