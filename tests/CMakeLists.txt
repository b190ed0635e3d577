find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
find_package(ZLIB REQUIRED)

add_subdirectory(support)
add_subdirectory(bench)
add_subdirectory(fuzz)
add_subdirectory(release)

# A whole file's backstop, in seconds: twelve times that of one wait, in support/backstop.h.
set(fileBackstop 3600)
if(SLCR_SANITIZE)
    set(fileBackstop 18000)
endif()

# slcr_tests(NAME FILES test_x.cpp... USES libraries... [RUNS programs...]): the program test-NAME, and for each file
# a CTest test that is named after its top folder and its subject.
function(slcr_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FILES;USES;RUNS")
    add_executable(test-${name} ${arg_FILES})
    target_link_libraries(test-${name} PRIVATE slcr_test_main slcr_test_support ${arg_USES})
    target_compile_options(test-${name} PRIVATE -O0)
    set_target_properties(test-${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    # moc cannot parse <concepts> if it meets it before Qt's own headers, so it is told that it has read it.
    set_target_properties(test-${name} PROPERTIES AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    if(arg_RUNS)
        add_dependencies(test-${name} ${arg_RUNS})
    endif()
    foreach(file IN LISTS arg_FILES)
        cmake_path(GET file STEM stem)
        string(REGEX REPLACE "/(.*/)?test_(.*)\\.cpp$" "/\\2" test ${file})
        add_test(NAME ${test} COMMAND test-${name} ${stem})
        set_tests_properties(${test} PROPERTIES TIMEOUT ${fileBackstop}
                                                SKIP_REGULAR_EXPRESSION "Totals: 0 passed, 0 failed")
    endforeach()
endfunction()

# This one installs every program, so it is built apart: the other system tests do not wait for the desktop console.
set(installationTest system/test_installation.cpp)
slcr_tests(installation FILES ${installationTest} RUNS programs)

# Test files are found by name, so that a new one cannot be left out.
function(slcr_test_folder name)
    file(GLOB_RECURSE files RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS ${name}/test_*.cpp)
    list(REMOVE_ITEM files ${installationTest})
    slcr_tests(${name} FILES ${files} ${ARGN})
endfunction()

slcr_test_folder(common USES slcr_cli slcr_sheets)
slcr_test_folder(engine USES slcr_app slcr_simulator rapidcheck slcr_fuzz_targets RUNS slcr)
slcr_test_folder(system USES slcr_cli slcr_simulator Qt6::Sql ZLIB::ZLIB RUNS slcr slcrmgr slcr-ss7sim)
slcr_test_folder(release USES slcr_scenes RUNS slcr slcrmgr slcr-ss7sim)
set_tests_properties(release/pinned_releases PROPERTIES TIMEOUT 3600) # It grows with each release.
slcr_test_folder(threads USES slcr_sip)

if(SLCR_GUI)
    find_package(Qt6 REQUIRED COMPONENTS LinguistTools Widgets)
    slcr_test_folder(gui USES slcr_gui_window RUNS slcr slcrmgr)
    target_compile_definitions(test-gui PRIVATE SLCR_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
    target_sources(test-gui PRIVATE gui/application.cpp)
endif()
