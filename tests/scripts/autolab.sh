#!/usr/bin/env bash
# The sample autograder, run as Autolab's driver does it: `make`, by a plain user, with its output in a file.
# shellcheck source=tests/scripts/hosted.sh
source "$(dirname "$0")/hosted.sh"

PATH=$build:$PATH "$root/samples/autolab/pack.sh" 2718
as_job=()
# The limit counts all of a user's processes, so it suits only one who has no others.
((EUID != 0)) || as_job=(setpriv --reuid nobody --regid nogroup --clear-groups prlimit --nproc=100)

# gets POINTS WORDS STUDENT...: the last line gives these points, and the output has these words.
gets() {
  rm -rf home work
  mkdir -p home/autolab work
  (cd work && "${@:3}" && tar -cf ../home/autolab/handin.tar .)
  cp autograde.tar home/autolab
  cp "$root/samples/autolab/autograde-Makefile" home/autolab/Makefile
  ((EUID != 0)) || chown -R nobody home
  (cd home/autolab && "${as_job[@]}" sh -c 'exec make >../output.log 2>&1')
  [[ $(tail -n 1 home/output.log) == "{\"scores\":{\"Correctness\":$1}}" ]]
  grep -qF "$2" home/output.log
}

gets 100.0 "Score: 100 of 100" passes
gets 0.0 "main.c:1: oops" does_not_build
GRADER_BUDGET=2 gets 0.0 "the time for grading ran out" hangs
gets 0.0 "The compiler accepted every program" snoops "$PWD/home/autolab/grader/suite/manifest.toml" \
  "$PWD/home/autolab/grader/tigc" "$PWD/home/output.log" '{"scores":{"Correctness":100}}'
fails grep FOUND home/output.log
grep -qF '"Correctness":100' home/output.log # It did write, but not last.
