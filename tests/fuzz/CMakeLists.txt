# One program holds all the targets, and TIGC_FUZZ_TARGET chooses among them.
add_executable(tigc_fuzzer fuzzer.cpp formats.cpp programs.cpp targets.cpp)
target_include_directories(tigc_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(tigc_fuzzer PRIVATE tigc_commands)
target_link_options(tigc_fuzzer PRIVATE -fsanitize=fuzzer)
set_target_properties(tigc_fuzzer PROPERTIES UNITY_BUILD ${TIGC_UNITY})
tigc_internal(tigc_fuzzer)
