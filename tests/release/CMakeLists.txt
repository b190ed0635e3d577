add_library(slcr_scenes STATIC cdr_reader.cpp comparison.cpp http_reader.cpp manager.cpp mask.cpp program_runner.cpp
                               samples.cpp scene.cpp sip_caller.cpp tcap_caller.cpp transcript.cpp)
target_link_libraries(slcr_scenes PUBLIC slcr_test_support slcr_simulator Qt6::Sql)
target_compile_options(slcr_scenes PRIVATE -O0)

add_executable(slcr-pin pin_main.cpp)
target_link_libraries(slcr-pin PRIVATE slcr_scenes)
target_compile_options(slcr-pin PRIVATE -O0)
set_target_properties(slcr-pin PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
