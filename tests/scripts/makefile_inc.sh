#!/usr/bin/env bash
# A course's own Makefile includes Makefile.inc.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"

cat >Makefile <<END
TIGC = $build/tigc
TIGCFLAGS = --dialect appel
include $root/Makefile.inc
own: ; @echo own goal
END
echo '(1; "a" < "b")' >"it's.tig"

[[ $(make) == "own goal" ]]
make -s "it's".{annotated,renamed.tig,json,tree,tokens,type,derivation,tex,constraints,ir,dot,html} check tigc-test
grep -qF '"a" <[string] "b"' "it's.annotated"
[[ $(<"it's.type") == int ]]
fails make check TIGCFLAGS=

echo zz >bad.tig
fails make bad.annotated
[[ ! -e bad.annotated ]]

fails make grade
[[ $(make -s grade TIGC_COMPILER="$build/tigc --dialect appel {}") == *"Score: 300 of 300"* ]]
fails make grade TIGC_COMPILER=true
make -s grade-gradescope grade-junit TIGC_COMPILER=true
grep -q '^{"score":150' results.json
grep -q 'failures="150"' results.xml
fails make grade-junit TIGC_COMPILER=./absent

[[ $(make -s marks TIGC_SUITEFLAGS="--phase lex" TIGC_COMPILER="$build/tigc --dialect appel {}") == *"Score: 100 of 100"* ]]
make -s marks-gradescope marks-junit TIGC_COMPILER=true
grep -q '^{"score":0' results.json
grep -q 'name="comments-nest"' results.xml
mkdir -p "submissions/o'neil"
printf 'tc:\n\tln -s %s tc\n' "$build/tigc" >"submissions/o'neil/Makefile"
make -s marks-class TIGC_COMPILER="./tc --dialect appel {}" 2>/dev/null
grep -q "^\"o'neil\",100," class-marks/marks.csv
