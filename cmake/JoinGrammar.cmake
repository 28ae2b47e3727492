# cmake -DGRAMMAR=grammar/NAME -DJOINED=FILE -P JoinGrammar.cmake
# Bison has no include, so this puts the rules of each NAME_*.y after those of NAME.y.

file(READ ${GRAMMAR}.y text)
string(FIND "${text}" "\n%%\n" end_of_rules REVERSE)
string(SUBSTRING "${text}" 0 ${end_of_rules} rules)
string(SUBSTRING "${text}" ${end_of_rules} -1 epilogue)

file(WRITE ${JOINED} "#line 1 \"${GRAMMAR}.y\"\n${rules}")
file(GLOB extensions ${GRAMMAR}_*.y)
foreach(extension IN LISTS extensions)
  file(READ ${extension} rules)
  file(APPEND ${JOINED} ";\n#line 1 \"${extension}\"\n${rules}")
endforeach()
file(APPEND ${JOINED} "${epilogue}")
