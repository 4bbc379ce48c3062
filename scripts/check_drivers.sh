#!/usr/bin/env bash
# Runs the self-test, the pixel tests and the comparison of occlusion culling on and off, on three
# drivers besides llvmpipe. Needs build/release, as scripts/test.sh leaves it. Real scenes are tried
# if BSPWALK_SHARED is set.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/packages.sh drivers

tests='^(Visibility\.(The|Posters|OfOpposite|ACentimetre|Wide|Culling)|Antialiased\.|Occlusion\.Leaves|Shadows\.(AMask|NoSun)|SkyLight\.Darkens)|RealScene\.(IsPainted|IsAntialiased|LooksTheSame).*/(sibenik|fzk_haus)$'

try() { # WHAT_DOCTOR_MUST_SAY SETTING...
  echo "-- ${*:2}"
  local report
  report=$(env -u DISPLAY -u WAYLAND_DISPLAY "${@:2}" build/release/bin/bspwalk doctor | tee >(cat >&2))
  [[ $report == *"$1"* ]] || { echo "This is not the driver that was meant: no '$1'" >&2 && exit 1; }
  env "${@:2}" ctest --preset release --parallel "$(nproc)" --no-tests=error --tests-regex "$tests"
}

export LIBGL_ALWAYS_SOFTWARE=1
try llvmpipe disable_glsl_line_continuations=true MESA_SHADER_CACHE_DISABLE=true
try '1 sample a pixel' GALLIUM_DRIVER=softpipe
try '4 subpixel bits' GALLIUM_DRIVER=zink VK_ICD_FILENAMES=/usr/lib/chromium/vk_swiftshader_icd.json \
  MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330
