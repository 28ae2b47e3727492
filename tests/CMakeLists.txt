find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER test_sources EXCLUDE REGEX "/fuzzer\\.cpp$")
add_executable(tigc_tests ${test_sources})
target_include_directories(tigc_tests PRIVATE .)
target_link_libraries(tigc_tests PRIVATE tigc_commands GTest::gmock GTest::gtest_main rapidcheck)
target_compile_options(tigc_tests PRIVATE -O0)  # The work is in the library, and tests compile far faster so.
target_compile_definitions(tigc_tests PRIVATE
  TIGC_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" TIGC_BINARY_FOLDER="${PROJECT_BINARY_DIR}")
# RapidJSON 1.1 adds offsets to null when it first grows a stack.
if(TIGC_SANITIZE)
  target_compile_options(tigc_tests PRIVATE -fno-sanitize=pointer-overflow)
endif()
add_dependencies(tigc_tests tigc)
tigc_internal(tigc_tests)
tigc_compile_by_folder(tigc_tests ${CMAKE_CURRENT_SOURCE_DIR})
target_precompile_headers(tigc_tests PRIVATE ${TIGC_COMMON_HEADERS} <gmock/gmock.h> <gtest/gtest.h>)

include(GoogleTest)
gtest_discover_tests(tigc_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)

# An installed library that was sanitized would need its users to be so too.
if(NOT TIGC_SANITIZE)
  foreach(script makefile_inc installed gradescope autolab)
    add_test(NAME Script.${script} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/scripts/${script}.sh ${PROJECT_BINARY_DIR})
  endforeach()
  set_tests_properties(Script.gradescope PROPERTIES SKIP_RETURN_CODE 77)
endif()
