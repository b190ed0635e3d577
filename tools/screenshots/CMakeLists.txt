add_executable(slcr-screenshots main.cpp)
target_link_libraries(slcr-screenshots PRIVATE slcr_gui_window Qt6::Test)
target_compile_options(slcr-screenshots PRIVATE -O0 -Werror)
