# cmake -DPARSER=FILE -P UnrollParser.cmake
# Bison's parser looks up each rule's length and phrase in tables, and every such read waits for the one before.
# This gives each rule's case its own copy of those steps, from parser_setup.inc, in which they are constants.

file(READ ${PARSER} text)
string(FIND "${text}" "\nyyreduce:\n" reduction)
string(FIND "${text}" "\n  switch (yyn)\n" first_case)
string(FIND "${text}" "\n      default: break;\n" last_case)
# The parser of a Bison that writes otherwise is just as right, and a little slower.
if(reduction LESS 0 OR first_case LESS reduction OR last_case LESS first_case OR NOT text MATCHES "define YYNRULES +([0-9]+)")
  return()
endif()
set(last_rule ${CMAKE_MATCH_1})

math(EXPR length "${last_case} - ${first_case}")
string(SUBSTRING "${text}" 0 ${reduction} before)
string(SUBSTRING "${text}" ${first_case} ${length} cases)
string(SUBSTRING "${text}" ${last_case} -1 after)

foreach(rule RANGE 1 ${last_rule})
  if(NOT cases MATCHES "\n  case ${rule}:")
    string(APPEND cases "\n  case ${rule}:\n    break;")
  endif()
endforeach()
string(REGEX REPLACE "\n  case ([0-9]+):" "\n  case \\1: { START_REDUCTION(\\1);" cases "${cases}")
string(REPLACE "\n    break;" "\n    FINISH_REDUCTION; }" cases "${cases}")
string(REPLACE "\n      default: break;\n" "\n      default: __builtin_unreachable();\n" after "${after}")
file(WRITE ${PARSER} "${before}\nyyreduce:${cases}${after}")
