add_library(slcr_fuzz_targets STATIC command_targets.cpp file_targets.cpp import_targets.cpp pattern_target.cpp
                                     sip_targets.cpp ss7_targets.cpp target.cpp)
target_link_libraries(slcr_fuzz_targets PUBLIC slcr_test_support slcr_app slcr_simulator)
target_compile_options(slcr_fuzz_targets PRIVATE -O0)

# Only clang has libFuzzer; any other build still compiles the entry point, for the lint.
if(SLCR_SANITIZE MATCHES fuzzer)
    add_executable(slcr-fuzz main.cpp)
    target_link_options(slcr-fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(slcr-fuzz OBJECT main.cpp)
endif()
target_link_libraries(slcr-fuzz PRIVATE slcr_fuzz_targets)
