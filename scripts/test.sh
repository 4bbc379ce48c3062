#!/usr/bin/env bash
# Installs what is missing, builds, and runs the tests. Arguments go to ctest.
# Tests over real scenes run if BSPWALK_SHARED names the folder that holds scenes/ and inputs/.
set -euo pipefail
if [[ -n ${BSPWALK_SHARED-} ]]; then BSPWALK_SHARED=$(realpath -e "$BSPWALK_SHARED"); fi
cd "$(dirname "$0")/.."

scripts/packages.sh build test judges
scripts/page_tools.sh
cmake --preset release
cmake --build --preset release
# One more than the cores, since the window's tests spend much of their time waiting.
ctest --preset release --parallel $(($(nproc) + 1)) "$@"
if [[ -z ${BSPWALK_SHARED-} ]]; then
  echo "The tests over real scenes were skipped: BSPWALK_SHARED is not set."
fi
