#!/usr/bin/env bash
# Makes the manual's pictures from our own scenes: all, or those named. With "references", it renews
# the tests' reference pictures instead; look at them before committing.
# Needs build/release, as scripts/test.sh leaves it.
set -euo pipefail
cd "$(dirname "$0")/.."
if [[ ${1-} == references ]]; then
  BSPWALK_RENEW_PICTURES=1 exec ctest --preset release --tests-regex ReferencePictures
fi
if [[ -z ${BSPWALK_SCRATCH-} ]]; then
  scripts/packages.sh test plots
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  BSPWALK_SCRATCH=$scratch xvfb-run --auto-servernum --server-args '-screen 0 1280x720x24' scripts/pictures.sh "$@"
  exit
fi
scratch=$BSPWALK_SCRATCH
export XDG_CONFIG_HOME=$scratch XDG_DATA_HOME=$scratch XDG_CACHE_HOME=$scratch
program=build/release/bin/bspwalk
tiles=()

# Each of these four adds a tile to the picture.
render() {
  tiles+=("$scratch/${#tiles[@]}.png")
  $program render --resolution 1280,720 "$@" --output "${tiles[-1]}"
}
lines() {
  tiles+=("$scratch/${#tiles[@]}.png")
  $program lines --resolution 1280,720 "$@" --output "$scratch/lines.svg"
  rsvg-convert --background-color white --width 1280 "$scratch/lines.svg" >"${tiles[-1]}"
}
window() { # 'XDOTOOL WORDS' ARGUMENTS...
  tiles+=("$scratch/${#tiles[@]}.png")
  rm -rf "$scratch/bspwalk"
  $program "${@:2}" --resolution 1280,720 &
  timeout 60 xdotool search --sync --name ' - bspwalk' >/dev/null
  # shellcheck disable=SC2086
  xdotool mousemove 700 20 sleep 2 $1 sleep 4
  import -window root "${tiles[-1]}"
  kill $!
  wait $! || true
}
# At its final size, so that thin lines are not lost.
edges() {
  render --split-edges --resolution 640,360 "$@"
}

picture() {
  case $1 in
    bspwalk)
      render; render --xray 0.55
      render scene:airfield --camera-position=420,130,900 --camera-focal-point=-60,0,100
      lines --see-through-glass --shadows on ;;
    window) window '' ;;
    walking) window '' scene:house --view 'Living room' --navigation walk ;;
    light) sun=(--location '48,16' --time)
      render scene:house --view 'Living room' "${sun[@]}" 2027-12-21T10:30+01:00
      render scene:house "${sun[@]}" 2027-03-21T12:00+01:00 --shading sun-hours \
        --camera-position=16,17,24 --camera-focal-point=0,0,3 --camera-view-angle 45 ;;
    presenting) render --dolls-house 1; render --xray 0.55 ;;
    sections) render --section-plane 0,2.5,0,0.3,0.45,1 --camera-position=10,9,20 --camera-focal-point=-1,2.5,-1 --camera-view-angle 32
      window 'mousemove 100 183 click 1 sleep 1 mousemove 100 66 click 1 sleep 1 mousemove 100 153 click 1 sleep 1 mousemove 700 20' \
        scene:house --section-box=-9,-0.5,-7,3,5,2 --camera-position=14,11,17 --camera-focal-point=-3,1,-1 --camera-view-angle 40 ;;
    flying) window '' fly --flight-view chase ;;
    teaching) window 'key period period' learn traversal --step 3 ;;
    exercises) window "$(printf 'mousemove %s click 1 sleep 0.3 ' '460 258' '600 300' '590 390' '485 427' '398 330') key Return" learn order --step 6 ;;
    lessons) window '' learn order --step 3 ;;
    plan-editor) window 'key F2' scene:cycle ;;
    drawings) lines --see-through-glass; lines --preset plan --section +Y,1.3 --paper A3 --resolution 2100,1485 --scale 1:100 ;;
    commands) for shading in flat outline priority overdraw; do render --shading $shading; done ;;
    ifc) for tile in render edges; do
      $tile scripts/pavilion.ifc --camera-position=5,-8,4 --camera-focal-point=0.3,0,1.5 --camera-view-angle 38
    done ;;
    painting) for order in depth-buffer back-to-front; do render scene:glass --order $order; done ;;
    splitters) for splitter in first default; do edges scene:solids --splitter $splitter; done ;;
    papers) for splitter in h1 default; do edges scene:theorem-1 --splitter $splitter; done ;;
    scanline) for order in back-to-front front-to-back; do
      render --renderer scanline --occlusion off --shading overdraw --order $order
    done ;;
    frame) edges scene:cycle; render scene:cycle --shading priority ;;
    publishing) scripts/page_tools.sh
      for device in '' phone; do
        tiles+=("$scratch/${#tiles[@]}.png")
        BSPWALK=$program node tests/web/picture.mjs "${tiles[-1]}" $device
      done ;;
    *) echo "There is no picture named $1" >&2 && exit 2 ;;
  esac
  local layout=(-tile 2x -geometry 640x360+3+3)
  if [[ $1 == bspwalk ]]; then layout=(-tile 2x -geometry 800x450+3+3); fi
  if [[ $1 == publishing ]]; then layout=(-tile 2x -geometry +3+3); fi
  if ((${#tiles[@]} == 1)); then layout=(-geometry +0+0); fi
  montage "${tiles[@]}" "${layout[@]}" -strip -quality 86 "docs/images/$1.jpg"
  tiles=()
}

(($#)) || set -- bspwalk window walking sections presenting light flying teaching exercises lessons plan-editor drawings \
  commands ifc painting splitters papers scanline frame publishing
for name in "$@"; do picture "$name"; done
