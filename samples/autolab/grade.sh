#!/usr/bin/env bash
# Grades handin.tar. It expects `make` to leave ./tc, which takes a file and ends with 0 exactly if the program
# in it is valid. Autolab reads the last line as the scores, so this ends with 0, or make would add a line.
unset MAKEFLAGS MAKELEVEL
mkdir submission && cd submission || exit

# Autolab has one user for everything. tigc has read the suite before it builds, so the build first removes
# the grader's files. Autolab allows 180 s by default.
report=$(../grader/tigc grade --compiler './tc {}' \
  --build 'rm -rf ../grader ../autograde.tar && tar -xf ../handin.tar && make' \
  --budget "${GRADER_BUDGET:-160}" --build-timeout 90 --timeout 3 --jobs 2 \
  --report autolab --name Correctness ../grader/suite)
[[ $report ]] || report=$'The grader itself failed. Please tell the course staff.\n{"scores": {"Correctness": 0}}'

# The output is a file that the student's code could write to as well, so the report goes at its very end.
if [[ -f /dev/stdout ]]; then exec >>/dev/stdout; fi
printf '\n%s\n' "$report"
