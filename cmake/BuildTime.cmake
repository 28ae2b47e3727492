# Most of a build goes into reading the standard headers, so they are precompiled, and each folder of src/
# is compiled as one unit. Within a unit, even the names that are local to a file must differ.

# tigc_compile_by_folder(TARGET ROOT): a unit for each folder of ROOT. A file directly in ROOT stays alone.
function(tigc_compile_by_folder target root)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${TIGC_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH path ${root} ${source})
    if(path MATCHES "^sema/(blame|.*/errors)/")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP sema_errors)
    elseif(path MATCHES "^(harness/[a-z]+|emit/proof|[a-z]+)/")
      string(REPLACE "/" "_" group ${CMAKE_MATCH_1})
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()

# tigc_optimise_lightly(TARGET GROUP...): -O1 compiles a third faster, and serves where no benchmark looks.
function(tigc_optimise_lightly target)
  foreach(group IN LISTS ARGN)
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx
      PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
  endforeach()
endfunction()

set(TIGC_COMMON_HEADERS <algorithm> <array> <charconv> <functional> <map> <memory> <optional> <set> <span> <string>
  <unordered_map> <unordered_set> <vector> <fmt/core.h>)
