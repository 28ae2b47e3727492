# Takes the place of the system's libraries in a build for WebAssembly. src/support/emscripten has the rest.

set(differences ${PROJECT_SOURCE_DIR}/src/support/emscripten)
set(generated ${PROJECT_BINARY_DIR}/generated)
add_library(Threads::Threads INTERFACE IMPORTED)
add_compile_options("SHELL:-include ${differences}/library_gaps.hpp")

# These headers suit any machine, but the system's C library lies beside them and must stay out of sight.
set(TIGC_HEADER_FOLDERS ${generated}/include)
file(MAKE_DIRECTORY ${TIGC_HEADER_FOLDERS})
foreach(header fmt/core.h rapidjson/writer.h toml++/toml.h utf8proc.h)
  string(REGEX REPLACE "/.*" "" name ${header})
  find_path(TIGC_FOLDER_OF_${name} ${header} PATHS /usr/local/include /usr/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${TIGC_FOLDER_OF_${name}}/${name} ${TIGC_HEADER_FOLDERS}/${name} SYMBOLIC)
endforeach()

# There is no utf8proc for WebAssembly, so a program on this machine writes down what its own knows.
add_custom_command(OUTPUT ${generated}/unicode_runs.inc
  COMMAND c++ ${differences}/tabulate_unicode.cpp -lutf8proc -o ${generated}/tabulate_unicode
  COMMAND ${generated}/tabulate_unicode > ${generated}/unicode_runs.inc
  DEPENDS ${differences}/tabulate_unicode.cpp VERBATIM)
add_library(tigc_utf8proc STATIC ${differences}/utf8proc.cpp ${generated}/unicode_runs.inc)
target_include_directories(tigc_utf8proc PRIVATE ${generated})
tigc_internal(tigc_utf8proc)
set(TIGC_UTF8PROC tigc_utf8proc)
