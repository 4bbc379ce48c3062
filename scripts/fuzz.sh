#!/usr/bin/env bash
# Fuzzes the readers, the builder and the set operations, all at once: for SECONDS, or else for a few seeded runs.
# usage: scripts/fuzz.sh [SECONDS]
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh build fuzz
cmake --preset fuzz
cmake --build --preset fuzz

work=build/fuzz/work
rm -rf $work/corpus
python3 -B tests/fuzz/seeds.py $work/corpus

export ASAN_OPTIONS=intercept_tls_get_addr=0 # CMakePresets.json gives the reason.
declare -A jobs
for target in ifc obj off placed ply rasters stl builder solids saved; do
  bytes=4096 runs=20000
  if [[ $target == builder ]]; then bytes=256 runs=1000; fi
  if [[ $target == solids ]]; then bytes=48 runs=2000; fi
  if [[ $target == ifc ]]; then runs=4000; fi
  if [[ $target == rasters ]]; then runs=1500; fi
  if [[ $target == saved ]]; then bytes=16384 runs=4000; fi
  length=(-seed=1 "-runs=$runs")
  if (($#)); then length=("-max_total_time=$1"); fi
  build/fuzz/tests/fuzz/fuzz_$target "${length[@]}" -max_len=$bytes -timeout=60 -malloc_limit_mb=256 \
    -artifact_prefix=$work/$target- $work/corpus/$target 2>$work/$target.log &
  jobs[$target]=$!
done

status=0
for target in "${!jobs[@]}"; do
  lines=1
  wait "${jobs[$target]}" || status=1 lines=60
  echo "$target: $(tail -n $lines "$work/$target.log")"
done
exit $status
