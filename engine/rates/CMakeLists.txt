add_subdirectory(import)
add_subdirectory(cgrates)
add_subdirectory(views)
