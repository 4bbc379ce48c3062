#!/usr/bin/env bash
# Includes run one way: a folder uses only those above it in engine/CMakeLists.txt and then
# app/CMakeLists.txt, and each library of the outside world stays in the folders that own it.
set -euo pipefail
cd "$(dirname "$0")/.."

status=0
forbid() { # REASON PATTERN PATHSPEC...
  if git grep -nP "^#include [<\"]($2)" -- "${@:3}"; then
    echo "^ $1" >&2
    status=1
  fi
}

libraries_of() {
  sed -n "s|^ *bspwalk_library(\([a-z0-9_]*\).*|$1/\1|p" "$1/CMakeLists.txt"
}

mapfile -t layers < <(libraries_of engine && echo assets && libraries_of app && echo app/cli)
below=support/
for ((i = ${#layers[@]} - 1; i >= 0; --i)); do
  forbid "${layers[i]} may use only the folders above it" "$below" "${layers[i]}"
  below+="|${layers[i]#*/}/"
done
for folder in engine/*/ app/*/; do
  [[ " ${layers[*]} engine/api " == *" ${folder%/} "* ]] || { echo "$folder is in no layer" >&2 && status=1; }
done

forbid "the engine knows nothing of the bundled scenes" 'catalogue|aircraft\.h|airfield/|house/|kit/' engine
forbid "these have no window" 'GLFW|imgui' engine assets app/core app/session app/cli
forbid "a session paints nothing" 'gl/|core/(canvas|painter|frame_timing)\.h' app/session
forbid "the UI knows no models" '(?!base/|geometry/point|image/|gl/|camera/steering|ui/|embedded/)[a-z0-9_]+/.*"' app/ui
forbid "a panel takes only the state that it shows" 'session/session\.h|teach/' app/panels
for part in diagrams tools editor exercises; do
  forbid "these share only the diagrams, and know of no lesson" "teach/(?!diagrams/|$part/)" "app/teach/$part"
done
forbid "only the classroom sees all of teach/" 'teach/(classroom|transcript)' app/teach/lessons
forbid "only engine/import/assimp knows Assimp" 'assimp/' engine app assets ':!engine/import/assimp'
forbid "only engine/gl and app/ui know OpenGL" 'glad/|EGL/' engine app ':!engine/gl' ':!app/ui'
forbid "only engine/base/posix may be specific to Linux" 'unistd|sys/|fcntl|poll\.h' \
  engine app assets ':!engine/base/posix'
exit $status
