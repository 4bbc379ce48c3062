#!/usr/bin/env bash
# Compares bspwalk with web-ifc on IFC files: each element's area and bounds, and the time to load.
# usage: scripts/compare_ifc.sh FILE...
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
(($#)) || { echo "usage: $0 FILE..." >&2 && exit 2; }

"$root/scripts/packages.sh" build test judges
command -v npm >/dev/null || "$root/scripts/packages.sh" node
judge=$root/build/web-ifc
(
  cd "$root"
  [[ -f build/release/build.ninja ]] || cmake --preset release
  cmake --build --preset release --target bspwalk
  [[ -d $judge/node_modules/web-ifc ]] || npm install --silent --prefix "$judge" web-ifc@0.0.81
) >&2
NODE_PATH=$judge/node_modules exec node "$root/scripts/compare_ifc.cjs" "$root/build/release/bin/bspwalk" "$@"
