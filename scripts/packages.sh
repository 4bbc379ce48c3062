#!/usr/bin/env bash
# Installs the Debian packages that are missing from the named groups: build, test, lint, plots, fuzz,
# package, judges, drivers, node, browser. What it cannot install it lists, and the build may still find it.
set -euo pipefail

build=(
  cmake g++ ninja-build pkg-config
  fonts-roboto-unhinted fonts-tlwg-loma-ttf fonts-wqy-microhei libassimp-dev libcairo2-dev libcli11-dev
  libdraco-dev libegl-dev libegl-mesa0 libfmt-dev libfontconfig-dev libfreetype-dev libgl1 libgl1-mesa-dri
  libglfw3-dev libglm-dev libglx-mesa0 libhwy-dev libimgui-dev libmeshoptimizer-dev libpugixml-dev
  libgeotiff-dev libopenexr-dev libpolyclipping-dev libproj-dev libsquish-dev libstb-dev libtbb-dev
  libtiff-dev libutf8proc-dev libwebp-dev libxxhash-dev libzip-dev nlohmann-json3-dev python3-glad
  robin-map-dev zlib1g-dev
  # For the published page.
  clang-19 esbuild libc++-19-dev-wasm32 libc++abi-19-dev-wasm32 libclang-rt-19-dev-wasm32 libgl-dev lld-19
  wasi-libc
)
test=(
  libembree-dev libgl2ps-dev libgmock-dev libgtest-dev librapidcheck-dev locales x11-apps
  x11-xkb-utils xauth xdotool xvfb
)
lint=(clang clang-format clang-tidy git libclang-rt-dev mypy python3 shellcheck)
plots=(gnuplot-nox imagemagick librsvg2-bin)
fuzz=(clang libclang-rt-dev)
package=(clang desktop-file-utils dpkg-dev file git)
judges=(gdal-bin glslang-tools poppler-utils python3-ephem python3-ezdxf python3-pil unzip)
drivers=(chromium-common libvulkan1)
node=(nodejs npm)
browser=(chromium)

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
    drivers) wanted+=("${drivers[@]}") ;;
    node) wanted+=("${node[@]}") ;;
    browser) wanted+=("${browser[@]}") ;;
    *) echo "usage: $0 [build] [test] [lint] [plots] [fuzz] [package] [judges] [drivers] [node] [browser]" >&2 && exit 2 ;;
  esac
done

go_on_without() { # REASON PACKAGE...
  echo "$1 Going on; if the build fails, install this system's equivalents of: ${*:2}" >&2
}

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  go_on_without "There is no apt here." "${wanted[@]}"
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
    go_on_without "Installing takes root or sudo." "${missing[@]}"
    exit 0
  fi
  as_root=(sudo "${as_root[@]}")
fi
"${as_root[@]}" apt-get update -qq >&2 || true # One source that fails need not stop the others.

policy=$(LC_ALL=C apt-cache policy "${missing[@]}")
offered=() unknown=()
for name in "${missing[@]}"; do
  # Its entry is its name, the version installed, and the candidate.
  if [[ $'\n'$policy == *$'\n'"$name:"$'\n  Installed: (none)\n  Candidate: '[0-9]* ]]; then
    offered+=("$name")
  else
    unknown+=("$name")
  fi
done
if ((${#offered[@]})); then
  echo "Installing ${offered[*]}" >&2
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${offered[@]}" >&2 ||
    go_on_without "These could not be installed." "${offered[@]}"
fi
if ((${#unknown[@]})); then go_on_without "This distribution lacks some packages." "${unknown[@]}"; fi
