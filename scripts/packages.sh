#!/usr/bin/env bash
# Installs the Debian packages that are missing from the named groups: build, test, lint, plots, fuzz,
# package, judges, node.
set -euo pipefail

build=(
  cmake g++ ninja-build pkg-config
  fonts-roboto-unhinted libassimp-dev libcairo2-dev libcli11-dev libegl-dev libegl-mesa0 libfmt-dev libgl1
  libgl1-mesa-dri libglfw3-dev libglm-dev libglx-mesa0 libhwy-dev libimgui-dev libstb-dev libtbb-dev
  libzip-dev nlohmann-json3-dev python3-glad robin-map-dev
)
test=(libembree-dev libgl2ps-dev libgmock-dev libgtest-dev libpolyclipping-dev librapidcheck-dev locales x11-apps xauth xdotool xvfb)
lint=(clang clang-format clang-tidy git libclang-rt-14-dev mypy python3 shellcheck)
plots=(gnuplot-nox imagemagick librsvg2-bin)
fuzz=(clang libclang-rt-14-dev)
package=(clang desktop-file-utils dpkg-dev file git)
judges=(python3-pil unzip)
node=(nodejs npm)

wanted=()
for group in "$@"; do
  case $group in
    build) wanted+=("${build[@]}") ;;
    test) wanted+=("${test[@]}") ;;
    lint) wanted+=("${lint[@]}") ;;
    plots) wanted+=("${plots[@]}") ;;
    fuzz) wanted+=("${fuzz[@]}") ;;
    package) wanted+=("${package[@]}") ;;
    judges) wanted+=("${judges[@]}") ;;
    node) wanted+=("${node[@]}") ;;
    *) echo "usage: $0 [build] [test] [lint] [plots] [fuzz] [package] [judges] [node]" >&2 && exit 2 ;;
  esac
done

if ! command -v apt-get >/dev/null; then
  echo "There is no apt-get here. The build needs this system's equivalents of: ${wanted[*]}" >&2
  exit 0
fi

missing=()
for name in "${wanted[@]}"; do
  status=$(dpkg-query --show --showformat '${db:Status-Status}' "$name" 2>/dev/null || true)
  [[ $status == installed* ]] || missing+=("$name")
done
((${#missing[@]})) || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
if ((EUID != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "Run this as root first: apt-get install ${missing[*]}" >&2
    exit 1
  fi
  as_root=(sudo "${as_root[@]}")
fi
echo "Installing ${missing[*]}" >&2
"${as_root[@]}" apt-get update -qq >&2
"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
