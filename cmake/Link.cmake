# How the command is linked. Graders start it many thousands of times, on images with nothing installed.

find_library(TIGC_STATIC_LIBC libc.a)
set(can_be_static OFF)
# Before glibc 2.34, threads were a library of their own, which static programs did not link reliably.
if(TIGC_STATIC_LIBC AND CMAKE_HAVE_LIBC_PTHREAD AND "${TIGC_UTF8PROC};${TIGC_PUGIXML};${TIGC_PCRE2}" MATCHES "\\.a;.*\\.a;.*\\.a$")
  set(can_be_static ON)
endif()
option(TIGC_STATIC "Link the command statically" ${can_be_static})

# tigc_command(TARGET STATIC): the command, with or without the C library inside it.
function(tigc_command target is_static)
  add_executable(${target} ${PROJECT_SOURCE_DIR}/src/cli/main.cpp)
  target_link_libraries(${target} PRIVATE tigc_commands)
  tigc_internal(${target})
  if(TIGC_SANITIZE OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
    return()
  endif()
  target_link_options(${target} PRIVATE LINKER:--as-needed,--gc-sections)
  if(is_static)
    target_link_options(${target} PRIVATE -static)
  else()
    target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc)
  endif()
endfunction()
