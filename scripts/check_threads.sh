#!/usr/bin/env bash
# Runs the window's tests, with their background loads and rebuilds, on a program built with
# ThreadSanitizer. Needs build/release, as scripts/test.sh leaves it. Arguments go to the tests.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh fuzz
cmake --preset threads
cmake --build --preset threads
# oneTBB and Mesa are not built with the sanitizer, which would take their own hand-overs for races.
# On one core and with no shader cache neither starts a thread, and what is left are the program's own.
export LP_NUM_THREADS=0 MESA_SHADER_CACHE_DISABLE=true
core=$(awk '/^Cpus_allowed_list/ { print $2 + 0 }' /proc/self/status)
export TSAN_OPTIONS="halt_on_error=1:suppressions='$PWD/tests/window/tsan_suppressions.txt'"
BSPWALK_PROGRAM=$PWD/build/threads/bin/bspwalk \
  taskset --cpu-list "$core" build/release/tests/window_tests "$@"
