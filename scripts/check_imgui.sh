#!/usr/bin/env bash
# Compiles the app's users of Dear ImGui against the headers of another Debian release, which come
# from this system's own mirror. Needs build/release, as scripts/test.sh leaves it.
# usage: scripts/check_imgui.sh [RELEASE | FOLDER_OF_HEADERS]
set -euo pipefail
wanted=${1:-trixie}
if [[ -d $wanted ]]; then wanted=$(realpath "$wanted"); fi
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

download_headers() {
  # shellcheck disable=SC2016
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' |
    awk '$2 ~ /^(bookworm|trixie)$/ && /debian\/ / && !found++ { print $1 }')
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $wanted main" >sources.list
  mkdir -p lists/partial
  local options=(-qq -o "Dir::Etc::SourceList=$PWD/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD" -o Dir::State::Status=/dev/null
    -o "APT::Sandbox::User=$(id -un)" -o Acquire::Languages=none)
  apt-get "${options[@]}" update
  apt-get "${options[@]}" download libimgui-dev
  dpkg --extract libimgui-dev*.deb .
}

headers=$wanted
if [[ $wanted != /* ]]; then
  (cd "$scratch" && download_headers)
  headers=$scratch/usr/include/imgui
fi
grep '^#define IMGUI_VERSION ' "$headers/imgui.h"

# The build's own commands, with those headers first.
export COMPILER_EXTRAS="-isystem $headers -isystem $headers/backends -fsyntax-only"
for library in ui teach panels viewer; do
  ninja -C build/release -t commands "bspwalk_$library" | grep -F " -o app/CMakeFiles/bspwalk_$library.dir/"
done | sed -E "s/ -MD .* -c / /; s/ / \$COMPILER_EXTRAS /" | xargs -d '\n' -n 1 -P "$(nproc)" sh -c
