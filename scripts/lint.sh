#!/usr/bin/env bash
# Checks formatting, scripts and C++. Needs build/release, as scripts/test.sh leaves it.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh lint
git ls-files -z '*.cpp' '*.h' | xargs -0 clang-format --dry-run --Werror
git ls-files -z '*.sh' '*.bash' .ci/run | xargs -0 shellcheck
scripts/check_layers.sh
mypy --strict --cache-dir build/mypy scripts/*.py
scripts/tidy.py
PYTHONDONTWRITEBYTECODE=1 scripts/check_includes.py
