#!/usr/bin/env bash
# The sample autograder, in a folder laid out as Gradescope's is, with the real tarball.
((EUID == 0)) || { echo "skipped: Gradescope runs its graders as root" && exit 77; }
# shellcheck source=tests/scripts/hosted.sh
source "$(dirname "$0")/hosted.sh"

mkdir source results
cp "$root"/samples/gradescope/* source
cp source/run_autograder .
cpack --config "$build/CPackConfig.cmake" -G TGZ -B packages >/dev/null
mv packages/*.tar.gz source
rm -r packages
export AUTOGRADER_ROOT=$PWD
bash source/setup.sh

submit() {
  rm -rf submission results/*
  mkdir submission
  (cd submission && "$@")
}

# gets POINTS WORDS STUDENT...: the results give these points, and start with these words.
gets() {
  submit "${@:3}"
  ./run_autograder >results/stdout 2>&1 || true
  [[ $(head -n 1 results/results.json) == "{\"score\":$1,\"output\":\""*"$2"* && ! -s results/stdout ]]
}

gets 100.0 "Score: 100 of 100" passes
gets 0.0 'The build failed: it ended with status 2.\n  > main.c:1: oops' does_not_build
GRADER_BUDGET=2 gets 0.0 "the time for grading ran out" hangs
gets 0.0 "The compiler accepted every program" \
  snoops "$PWD/source/suite/manifest.toml" "$PWD/source/tigc/bin/tigc" "$PWD/results/results.json" '{"score":100}'
fails grep FOUND results/results.json

submit builds_script "touch $PWD/open/started; exec sleep 1000"
mkdir -m 777 open
./run_autograder &
until [[ -e open/started ]]; do sleep 0.05; done
kill $!
wait $! || true
grep -q "the grader was stopped" results/results.json
