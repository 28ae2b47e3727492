# tigc_embed(SOURCE FILE...): generates the source that defines embedded_files() as these files.

function(tigc_embed source)
  set(entries "")
  foreach(path IN LISTS ARGN)
    file(READ ${PROJECT_SOURCE_DIR}/${path} contents)
    string(APPEND entries "      {\"${path}\", R\"embedded(${contents})embedded\"sv},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${path})
  endforeach()
  set(${source} ${PROJECT_BINARY_DIR}/generated/embedded.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/embedded.cpp.in ${${source}} @ONLY)
  set(${source} ${${source}} PARENT_SCOPE)
endfunction()
