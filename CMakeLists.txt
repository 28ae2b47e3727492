cmake_minimum_required(VERSION 3.22)
project(tigc VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "The reference front end for the Tiger family of teaching languages")

option(TIGC_TESTS "Build the tests" OFF)
option(TIGC_BENCHMARKS "Build the benchmark" OFF)
option(TIGC_FUZZERS "Build the libFuzzer targets; needs Clang" OFF)
option(TIGC_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(TIGC_UNITY "Compile each folder as one unit; turn it off for clangd" ON)
option(TIGC_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
endif()

include(cmake/Flags.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Grammars.cmake)
include(cmake/Embed.cmake)
include(cmake/BuildTime.cmake)

tigc_grammar(tiger tiger_sources)
tigc_grammar(ml ml_sources)
tigc_grammar(ocaml ocaml_sources)
file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} src/*)
list(FILTER assets EXCLUDE REGEX "\\.(cpp|hpp|md)$|~$|/[.#]")
tigc_embed(embedded_source docs/diagnostics.md ${assets})

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS src/harness/*.cpp src/cli/*.cpp)
list(REMOVE_ITEM library_sources ${command_sources})
list(FILTER command_sources EXCLUDE REGEX "/main\\.cpp$")

# The front end, which other projects link as tigc::tigc.
add_library(tigc_library STATIC ${library_sources} ${tiger_sources} ${ml_sources} ${ocaml_sources} ${embedded_source})
add_library(tigc::tigc ALIAS tigc_library)
set_target_properties(tigc_library PROPERTIES OUTPUT_NAME tigc EXPORT_NAME tigc)
target_compile_features(tigc_library PUBLIC cxx_std_17)
target_include_directories(tigc_library
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src/api> $<INSTALL_INTERFACE:include>
  PRIVATE grammar ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(tigc_library PRIVATE Threads::Threads $<BUILD_INTERFACE:${TIGC_UTF8PROC}>)
tigc_internal(tigc_library)
tigc_compile_by_folder(tigc_library ${PROJECT_SOURCE_DIR}/src)
tigc_optimise_lightly(tigc_library api diag driver emit_proof ir)
target_precompile_headers(tigc_library PRIVATE ${TIGC_COMMON_HEADERS})

# The coursework tools, and the commands as thin shells over both.
add_library(tigc_commands STATIC ${command_sources})
target_link_libraries(tigc_commands PUBLIC tigc_library ${TIGC_PUGIXML} ${TIGC_PCRE2})
tigc_internal(tigc_commands)
tigc_compile_by_folder(tigc_commands ${PROJECT_SOURCE_DIR}/src)
target_compile_options(tigc_commands PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(tigc_commands REUSE_FROM tigc_library)

add_executable(tigc src/cli/main.cpp)
target_link_libraries(tigc PRIVATE tigc_commands)
tigc_internal(tigc)
if(NOT TIGC_SANITIZE)
  # With only the C library to load, the command starts fast, and runs where nothing else is installed.
  target_link_options(tigc PRIVATE -static-libstdc++ -static-libgcc -no-pie LINKER:--as-needed,--gc-sections)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
else()
  set_target_properties(tigc tigc_commands PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(TIGC_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(TIGC_FUZZERS)
  add_subdirectory(tests/fuzz)
endif()
if(TIGC_BENCHMARKS)
  add_subdirectory(bench)
endif()
