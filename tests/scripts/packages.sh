#!/usr/bin/env bash
# The .deb, the tarball, and a build through FetchContent from a local git URL. That compiles tigc again, so only CI runs it.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"

# works TIGC: it annotates a sample, reads other encodings, and tells a right compiler from a wrong one.
works() {
  annotates "$1"
  [[ $(printf 'print("\xe9")' | "$1" run --encoding latin1 -) == é ]]
  [[ $(printf 'print("é")' | iconv -f UTF-8 -t UTF-16 | "$1" run -) == é ]]
  rm -rf suite
  "$1" suite --dialect appel --seed 1 -o suite >/dev/null
  [[ $("$1" grade --compiler "$1 --dialect appel --emit none {}" suite) == *'Score: 100 of 100'* ]]
  [[ $("$1" grade --compiler true suite) == *'Score: 0 of 100'* ]]
}

cpack --config "$build/CPackConfig.cmake" -B packages >/dev/null
[[ $(dpkg-deb --field packages/*.deb Depends) =~ ^libc6\ \(\>=\ [0-9.]+\)$ ]]
lintian --fail-on error packages/*.deb
dpkg-deb --extract packages/*.deb deb
works "$PWD/deb/usr/bin/tigc"

mkdir tarball
tar -xzf packages/*.tar.gz -C tarball --strip-components=1
[[ $(file tarball/bin/tigc) == *'statically linked'* ]]
works "$PWD/tarball/bin/tigc"
if ((EUID == 0)); then
  # With no system around it at all, only other encodings are out of reach.
  [[ $(chroot tarball /bin/tigc run - <<<'print("é")') == é ]]
  [[ $(chroot tarball /bin/tigc --encoding latin1 - <<<1 2>&1) == *'save the file as UTF-8'* ]]
fi

# A repository of the files as they are now, committed or not.
mkdir repository
git -C "$root" ls-files -z --cached --others --exclude-standard | (cd "$root" && xargs -0 cp --parents -t "$scratch/repository")
git -C repository init --quiet
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.invalid commit --quiet -m "The tree under test"
cmake -S "$root/samples/library" -B example -DTIGC_GIT_URL="file://$PWD/repository" >/dev/null
cmake --build example -j "$(nproc)" --target annotate tigc >/dev/null
annotates example/annotate
works "$PWD/example/_deps/tigc-build/tigc"
echo "packages: the .deb, the tarball and the FetchContent build annotate a sample and grade a suite"
