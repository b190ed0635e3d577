add_subdirectory(cdr)
add_subdirectory(search)
add_subdirectory(quality)
add_subdirectory(outcomes)
