#!/usr/bin/env bash
# Installs what is missing, builds, and runs the benchmark's sections: all, or those named.
# BSPWALK_SHARED names the folder that holds scenes/.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)

"$root/scripts/packages.sh" build test
(
  cd "$root"
  cmake --preset release
  cmake --build --preset release --target bspwalk_bench
) >&2
if (($# == 0)) || [[ " $* " == *" terrain "* ]]; then
  export BSPWALK_DELATIN=$root/build/delatin/node_modules/delatin/index.js
  command -v npm >/dev/null || "$root/scripts/packages.sh" node
  [[ -f $BSPWALK_DELATIN ]] || npm install --silent --prefix "$root/build/delatin" delatin@0.2.0 >&2
fi
if (($# == 0)) || [[ " $* " == *" page "* ]]; then "$root/scripts/page_tools.sh"; fi
exec "$root/build/release/bin/bspwalk_bench" "$@"
