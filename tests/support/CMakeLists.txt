add_library(slcr_test_main STATIC sandbox.cpp test_main.cpp)
# The fuzzer has a main() of its own, and takes only the sandbox.
set_target_properties(slcr_test_main PROPERTIES UNITY_BUILD OFF)
target_include_directories(slcr_test_main PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(slcr_test_main PUBLIC Qt6::Test)
target_compile_definitions(slcr_test_main PUBLIC SLCR_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                 SLCR_PROGRAM_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

add_library(slcr_test_support STATIC console.cpp kamailio.cpp name_server.cpp postgres.cpp running_engine.cpp
                                     sip_client.cpp site.cpp tshark.cpp)
target_link_libraries(slcr_test_support PUBLIC slcr_test_main slcr_data_files Qt6::Network)
target_compile_options(slcr_test_support PRIVATE -O0)
