# The library and its bridge as WebAssembly. `make playground` configures this with emcmake.
cmake_minimum_required(VERSION 3.22)
project(tigc_playground LANGUAGES CXX)

set(CMAKE_BUILD_TYPE None)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# emscripten leaves inlining to an optimiser that runs from -O2 on, and would make the link ten times as slow.
add_compile_options(-Os -finline-functions -DNDEBUG -fwasm-exceptions)
add_subdirectory(../.. tigc EXCLUDE_FROM_ALL)

add_executable(bridge bridge.cpp)
target_link_libraries(bridge PRIVATE tigc::tigc)
target_compile_features(bridge PRIVATE cxx_std_20)
target_compile_options(bridge PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${TIGC_WERROR}>:-Werror>)
target_link_options(bridge PRIVATE -O1 -fwasm-exceptions --bind --no-entry
  -sMODULARIZE -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 -sEXPORTED_RUNTIME_METHODS=FS
  -sINCOMING_MODULE_JS_API=instantiateWasm -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB -sTOTAL_STACK=8MB)
