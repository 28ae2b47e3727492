#!/usr/bin/env bash
# An installed tigc: the command, the library through find_package, and the completion.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"

cmake --install "$build" --prefix prefix >/dev/null
annotates prefix/bin/tigc
[[ -f prefix/share/man/man1/tigc.1 && -f prefix/share/tigc/Makefile.inc ]]
fails grep -vE 'ld-linux|lib[cm]\.so' <(readelf --dynamic prefix/bin/tigc | grep NEEDED)

cmake -S prefix/share/tigc/samples/library -B example -DCMAKE_PREFIX_PATH="$PWD/prefix" >/dev/null
cmake --build example >/dev/null
annotates example/annotate

# All of the library links into a shared object, and works there.
c++ -shared -Wl,-z,defs -Wl,--whole-archive prefix/lib*/libtigc.a -Wl,--no-whole-archive -lutf8proc -o libwhole.so
c++ example/CMakeFiles/annotate.dir/main.cpp.o "$PWD/libwhole.so" -o through_shared
annotates ./through_shared

# shellcheck source=packaging/completion.bash
source prefix/share/bash-completion/completions/tigc
completes() {
  COMP_WORDS=(prefix/bin/tigc "${@:2}")
  COMP_CWORD=$(($# - 1))
  _tigc || true
  [[ ${COMPREPLY[*]} == "$1" ]]
}
completes "grade gen" g
completes "--dialect --diagnostics" --d
completes "tiger tree tokens type" --emit t
completes gradescope grade --report g
completes alias-cycle explain al
