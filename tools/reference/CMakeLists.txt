add_executable(slcr-reference main.cpp)
target_link_libraries(slcr-reference PRIVATE slcr_protocol slcr_records slcr_settings)
target_compile_options(slcr-reference PRIVATE -Werror)

add_test(NAME docs/reference COMMAND slcr-reference --check ${PROJECT_SOURCE_DIR})
