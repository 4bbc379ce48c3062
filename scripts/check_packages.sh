#!/usr/bin/env bash
# Tries each way of getting bspwalk, away from the checkout: the .deb, the tarball, and a git clone
# built with Clang; then the example, against the installed engine and a fetched one.
# Needs build/release, as scripts/test.sh leaves it. Only what is committed is cloned.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
"$root/scripts/packages.sh" build test package

scratch=$(mktemp -d)
restore() {
  if [[ -d $root/build.hidden ]]; then mv "$root/build.hidden" "$root/build"; fi
  rm -rf "$scratch"
}
trap restore EXIT
cd "$scratch"
export XDG_CONFIG_HOME=$scratch/config XDG_DATA_HOME=$scratch/data XDG_CACHE_HOME=$scratch/cache

opens_and_renders() {
  "$1" --version
  "$1" render scene:airfield --resolution 320,200 --output picture.png
  [[ -s picture.png ]] && rm picture.png
  env PATH= "$1" publish scene:cycle --output page.html
  [[ -s page.html ]] && rm page.html
  # shellcheck disable=SC2016
  xvfb-run --auto-servernum bash -c \
    '"$1" & timeout 60 xdotool search --sync --name " - bspwalk" >/dev/null; status=$?; kill $!; exit $status' _ "$1"
}

builds_example() {
  cmake -S "$root/examples/sort_polygons" -B example -G Ninja "$@" >/dev/null
  cmake --build example >/dev/null
  [[ $(example/sort_polygons | grep -c '^triangle') == 6 ]]
  rm -rf example
}

cpack --config "$root/build/release/CPackConfig.cmake" -B packages >/dev/null
mv "$root/build" "$root/build.hidden"

echo "The .deb"
apt-get install --simulate ./packages/*.deb >/dev/null
dpkg --extract packages/*.deb deb
for file in applications/bspwalk.desktop icons/hicolor/scalable/apps/bspwalk.svg man/man1/bspwalk.1 \
  bash-completion/completions/bspwalk doc/bspwalk/copyright; do
  [[ -s deb/usr/share/$file ]] || { echo "$file is missing" >&2 && exit 1; }
done
desktop-file-validate deb/usr/share/applications/bspwalk.desktop
opens_and_renders deb/usr/bin/bspwalk
builds_example -DCMAKE_PREFIX_PATH="$scratch/deb/usr"

echo "The tarball"
mkdir tarball
tar -xf packages/*.tar.gz -C tarball --strip-components 1
opens_and_renders tarball/bin/bspwalk

echo "A clone, with Clang and no display"
git clone --quiet "file://$root" clone
env -u DISPLAY -u WAYLAND_DISPLAY CC=clang CXX=clang++ clone/scripts/run.sh 2>build.log ||
  { tail -n 50 build.log >&2 && exit 1; }
[[ -s bspwalk-first-view.png ]]
cmake --install clone/build/app --prefix installed >/dev/null
rm -rf clone
opens_and_renders installed/bin/bspwalk

echo "FetchContent"
builds_example -DBSPWALK_REPOSITORY="file://$root"
