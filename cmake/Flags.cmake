# tigc_internal(TARGET): builds a target as part of tigc, with its internal headers and its warnings.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(TIGC_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(TIGC_SANITIZED _GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(TIGC_FUZZERS)
  # The dictionaries supply the tokens, so tracing comparisons would only slow the fuzzers.
  add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-fsanitize=fuzzer-no-link;-fno-sanitize-coverage=trace-cmp>")
endif()

function(tigc_internal target)
  # The library may go into a shared object. Nothing there replaces its functions, so they are still inlined.
  if(NOT EMSCRIPTEN)
    target_compile_options(${target} PRIVATE -fPIC -fno-semantic-interposition -fvisibility-inlines-hidden)
  endif()
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_include_directories(${target} SYSTEM PRIVATE ${TIGC_HEADER_FOLDERS})
  target_compile_definitions(${target} PRIVATE TIGC_VERSION="${PROJECT_VERSION}")
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast -Wnon-virtual-dtor
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>  # GCC 12 sees an overlap in "text" + string (its bug 105329).
    -ffunction-sections -fdata-sections
    $<$<BOOL:${TIGC_WERROR}>:-Werror>)
endfunction()
