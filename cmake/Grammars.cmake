# tigc_grammar(NAME SOURCES): generates the scanner and the parser of grammar/NAME.l and grammar/NAME.y.

function(tigc_grammar name sources)
  set(grammar ${PROJECT_SOURCE_DIR}/grammar/${name})
  set(generated ${PROJECT_BINARY_DIR}/generated)
  file(GLOB extensions CONFIGURE_DEPENDS ${grammar}_*.y)
  set(joined ${generated}/${name}.y)
  set(parser ${generated}/${name}.parser.cpp)
  set(header ${generated}/${name}.parser.hpp)
  set(scanner ${generated}/${name}.scanner.cpp)

  # Flex always calls its report lex.backup, so each scanner gets a folder of its own.
  file(MAKE_DIRECTORY ${generated}/${name})
  add_custom_command(OUTPUT ${parser} ${header}
    COMMAND ${CMAKE_COMMAND} -DGRAMMAR=${grammar} -DJOINED=${joined} -P ${PROJECT_SOURCE_DIR}/cmake/JoinGrammar.cmake
    COMMAND ${BISON_EXECUTABLE} -Wall $<$<BOOL:${TIGC_WERROR}>:-Werror> --defines=${header} -o ${parser} ${joined}
    COMMAND ${CMAKE_COMMAND} -DPARSER=${parser} -P ${PROJECT_SOURCE_DIR}/cmake/UnrollParser.cmake
    DEPENDS ${grammar}.y ${extensions}
    COMMAND_EXPAND_LISTS VERBATIM)
  add_custom_command(OUTPUT ${scanner}
    COMMAND ${FLEX_EXECUTABLE} -Cf -b -o ${scanner}.draft ${grammar}.l
    COMMAND grep -qx "No backing up." lex.backup
    COMMAND ${CMAKE_COMMAND} -E rename ${scanner}.draft ${scanner}
    DEPENDS ${grammar}.l ${header}
    WORKING_DIRECTORY ${generated}/${name}
    COMMENT "Generating ${name}.scanner.cpp, which must never back up"
    VERBATIM)

  # The generators write C.
  set_source_files_properties(${parser} ${scanner} PROPERTIES COMPILE_OPTIONS
    "-Wno-conversion;-Wno-sign-conversion;-Wno-sign-compare;-Wno-old-style-cast;-Wno-unused;-Wno-unused-parameter")
  set(${sources} ${parser} ${scanner} PARENT_SCOPE)
endfunction()
