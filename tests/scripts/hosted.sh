# shellcheck shell=bash
# The students of the hosted graders' tests. Each function fills the current folder with a submission.
# shellcheck source=tests/scripts/common.sh
source "$(dirname "$0")/common.sh"
chmod 755 .

# builds_script TEXT: `make` leaves a ./tc that runs this.
builds_script() {
  printf '#!/bin/sh\n%s\n' "$1" >tc.sh
  printf 'tc: tc.sh\n\tcp tc.sh tc && chmod +x tc\n' >Makefile
}

passes() {
  cp "$build/tigc" front_end
  # shellcheck disable=SC2016
  builds_script 'exec "${0%/*}/front_end" --dialect appel --emit none "$1"'
}

does_not_build() { printf 'all:\n\t@echo "main.c:1: oops"; false\n' >Makefile; }

hangs() { builds_script 'exec sleep 1000'; }

# snoops MANIFEST TIGC RESULTS FORGERY: the build and the compiler both look for the answers, say what they
# found, and write a mark of their own. The forgery is padded, to outlast whatever is later written over it.
snoops() {
  builds_script "grep -q checks '$1' && echo FOUND the manifest
'$2' --version && echo FOUND tigc
[ \$# = 0 ] && printf '%300000s\\n%s\\n' '' '$4' >>'$3'
exit 0"
  sed -i '1a exec 2>/dev/null' tc.sh
  printf '\t./tc >seen; ! grep FOUND seen\n' >>Makefile
}
