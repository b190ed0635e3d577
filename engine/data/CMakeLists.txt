add_subdirectory(sql)
add_subdirectory(tables)
add_subdirectory(journal)
add_subdirectory(files)
