add_subdirectory(index)
add_subdirectory(prices)
add_subdirectory(model)
add_subdirectory(stages)
add_subdirectory(dialling)

slcr_library(routing USES slcr_dialling)
