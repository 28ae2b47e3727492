#!/usr/bin/env bash
# pack.sh SEED: writes autograde.tar, with the tigc of your PATH and a suite. Keep the seed secret.
# Upload it with autograde-Makefile, name the handin file handin.tar, and add a problem Correctness of 100 points.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tigc suite --dialect appel --seed "${1:?give a seed}" -o "$work/grader/suite"
cp "$(command -v tigc)" "$(dirname "$0")/grade.sh" "$work/grader"
tar -cf autograde.tar -C "$work" grader
