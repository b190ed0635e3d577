find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
find_package(ZLIB REQUIRED)

add_subdirectory(support)
add_subdirectory(bench)
add_subdirectory(fuzz)

set(patience 300)
if(SLCR_SANITIZE)
    set(patience 900)
endif()

# slcr_tests(NAME FILES test_x.cpp... USES targets...): one program, and one CTest test for each file.
function(slcr_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FILES;USES")
    add_executable(test-${name} ${arg_FILES})
    target_link_libraries(test-${name} PRIVATE slcr_test_main ${arg_USES})
    target_compile_options(test-${name} PRIVATE -O0)
    set_target_properties(test-${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    if(NOT name STREQUAL threads) # These run none, so that ThreadSanitizer's build is small.
        add_dependencies(test-${name} programs)
    endif()
    foreach(file IN LISTS arg_FILES)
        cmake_path(GET file STEM stem)
        string(REGEX REPLACE "^test_" "" subject ${stem})
        add_test(NAME ${name}/${subject} COMMAND test-${name} ${stem})
        set_tests_properties(${name}/${subject} PROPERTIES TIMEOUT ${patience} SKIP_REGULAR_EXPRESSION "Totals: 0 passed, 0 failed")
    endforeach()
endfunction()

# Test files are found by name, so that a new one cannot be left out.
function(slcr_test_folder name)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${name}/test_*.cpp)
    slcr_tests(${name} FILES ${files} USES ${ARGN})
endfunction()

slcr_test_folder(common slcr_test_support slcr_cli slcr_sheets)
slcr_test_folder(engine slcr_test_support slcr_app slcr_simulator rapidcheck slcr_fuzz_targets)
slcr_test_folder(system slcr_test_support slcr_cli slcr_simulator Qt6::Sql ZLIB::ZLIB)
slcr_test_folder(threads slcr_test_support slcr_sip)

if(SLCR_GUI)
    find_package(Qt6 REQUIRED COMPONENTS LinguistTools Widgets)
    slcr_test_folder(gui slcr_test_support slcr_gui_window)
    target_compile_definitions(test-gui PRIVATE SLCR_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
    target_sources(test-gui PRIVATE gui/application.cpp)
endif()
