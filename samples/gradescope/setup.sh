#!/usr/bin/env bash
# Gradescope runs this once, to build the image. Zip it with run_autograder and the tarball from `make package`.
set -euo pipefail
source_folder=${AUTOGRADER_ROOT:-/autograder}/source

# Install here whatever the students' compilers need, where any user can run it. For example:
#   apt-get install -y make g++ flex bison

mkdir -p "$source_folder/tigc"
tar -xzf "$source_folder"/tigc-*.tar.gz -C "$source_folder/tigc" --strip-components=1

# Change the seed, and keep it secret.
"$source_folder/tigc/bin/tigc" suite --dialect appel --seed 2718 -o "$source_folder/suite"
