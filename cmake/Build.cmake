# Compiler settings, and the helpers that turn a folder into a target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Qt's headers dominate compile and lint time; a unity file pays for them once per folder.
option(CMAKE_UNITY_BUILD "Compile each folder as a few large files" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

add_compile_options(-Wall -Wextra -Wconversion -fstack-protector-strong)
add_link_options(-Wl,--as-needed,-z,relro,-z,now)
add_compile_definitions(QT_NO_KEYWORDS QT_NO_FOREACH)

set(SLCR_SANITIZE "" CACHE STRING "Sanitizers to build with, as -fsanitize takes them")
if(SLCR_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS")
    # The warnings are set for g++, and clang's differ.
    add_compile_options(-fsanitize=${SLCR_SANITIZE} -fno-sanitize-recover=all -w)
    add_link_options(-fsanitize=${SLCR_SANITIZE} -fuse-ld=lld)
    add_compile_definitions(SLCR_SANITIZED)
endif()

# slcr_library(NAME [MOC] USES targets...): the library slcr_NAME, of every source in the folder but main.cpp.
# USES is the whole list of what the folder may touch.
function(slcr_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "MOC" "" "USES")
    file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(slcr_${name} STATIC ${sources})
    set_target_properties(slcr_${name} PROPERTIES AUTOMOC ${arg_MOC} LINKER_LANGUAGE CXX)
    target_include_directories(slcr_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(slcr_${name} PUBLIC ${arg_USES})
    target_compile_options(slcr_${name} PRIVATE -Werror)
endfunction()

add_custom_target(programs)

# slcr_program(NAME MAIN_FILE LIBRARY): a program that users run.
function(slcr_program name main library)
    add_executable(${name} ${main})
    target_link_libraries(${name} PRIVATE ${library})
    target_compile_options(${name} PRIVATE -Werror)
    add_dependencies(programs ${name})
endfunction()
