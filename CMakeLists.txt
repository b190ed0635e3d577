cmake_minimum_required(VERSION 3.25)
project(slcr VERSION 1.0.0 DESCRIPTION "Least-cost-routing server for telephone carriers" LANGUAGES CXX)

option(SLCR_GUI "Build the desktop console" ON)
option(SLCR_TESTS "Build the tests and benchmarks" OFF)

include(cmake/Build.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Sql)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(Sofia REQUIRED IMPORTED_TARGET sofia-sip-ua)
pkg_check_modules(XxHash REQUIRED IMPORTED_TARGET libxxhash)
pkg_check_modules(Sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(Edit REQUIRED IMPORTED_TARGET libedit)
pkg_check_modules(UsrSctp REQUIRED IMPORTED_TARGET usrsctp)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(Lua REQUIRED IMPORTED_TARGET lua5.4-c++)

add_subdirectory(common)
add_subdirectory(engine)
add_subdirectory(console)

if(SLCR_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(tools/reference)
    if(SLCR_GUI)
        find_package(Qt6 REQUIRED COMPONENTS Test Widgets)
        add_subdirectory(tools/screenshots)
    endif()
endif()

add_subdirectory(packaging)
