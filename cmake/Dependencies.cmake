# Everything here is a Debian package; scripts/install-packages installs what is missing.

find_package(FLEX 2.6 REQUIRED)
find_package(BISON 3.6 REQUIRED)
if(EMSCRIPTEN)
  include(${CMAKE_CURRENT_LIST_DIR}/Emscripten.cmake)
  return()
endif()
find_package(Threads REQUIRED)

# Used as headers alone. Their CMake packages would link shared libraries, which slow every start.
find_path(TIGC_FMT_HEADERS fmt/core.h REQUIRED)
find_path(TIGC_CLI11_HEADERS CLI/CLI.hpp REQUIRED)
find_path(TIGC_RAPIDJSON_HEADERS rapidjson/writer.h REQUIRED)
find_path(TIGC_TOML_HEADERS toml++/toml.h REQUIRED)
find_path(TIGC_UTF8PROC_HEADERS utf8proc.h REQUIRED)
find_path(TIGC_PUGIXML_HEADERS pugixml.hpp REQUIRED)
find_path(TIGC_PCRE2_HEADERS pcre2.h REQUIRED)
set(TIGC_HEADER_FOLDERS ${TIGC_FMT_HEADERS} ${TIGC_CLI11_HEADERS} ${TIGC_RAPIDJSON_HEADERS} ${TIGC_TOML_HEADERS}
  ${TIGC_UTF8PROC_HEADERS} ${TIGC_PUGIXML_HEADERS} ${TIGC_PCRE2_HEADERS})

find_library(TIGC_UTF8PROC NAMES libutf8proc.a utf8proc REQUIRED)
find_library(TIGC_PUGIXML NAMES libpugixml.a pugixml REQUIRED)
find_library(TIGC_PCRE2 NAMES libpcre2-8.a pcre2-8 REQUIRED)
