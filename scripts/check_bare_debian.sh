#!/usr/bin/env bash
# Runs the README's two commands and then the installed .deb and the tarball, in a bare Debian root.
# That is made in FOLDER unless it is there already: bookworm is Debian 12, and trixie 13.
# Needs root and debootstrap. Only what is committed is tried.
set -euo pipefail
folder=$(realpath -m "${1:?usage: $0 FOLDER [bookworm|trixie]}")
cd "$(dirname "$0")/.."

[[ -d $folder/etc ]] || debootstrap --variant=minbase "${2:-bookworm}" "$folder"
mkdir -p "$folder/bspwalk"
git archive HEAD | tar -x -C "$folder/bspwalk"
# The mounts are in a namespace of their own, and go when it ends.
# shellcheck disable=SC2016
unshare --mount bash -euc '
  mount -t proc proc "$1/proc"
  mount --rbind /dev "$1/dev"
  exec chroot "$1" env -i HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin bash -euc "
    cd /bspwalk
    scripts/run.sh
    test -s bspwalk-first-view.png
    scripts/test.sh
    scripts/packages.sh package
    cpack --config build/release/CPackConfig.cmake -B build/packages
    apt-get install -y -qq --reinstall ./build/packages/*.deb
    xvfb-run --auto-servernum bspwalk doctor
    tar -xf build/packages/*.tar.gz -C /tmp
    bspwalk publish --output /tmp/house.html
    /tmp/bspwalk-*/bin/bspwalk render --output /tmp/house.png"' _ "$folder"
