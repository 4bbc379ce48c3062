#!/usr/bin/env bash
# Checks formatting, scripts, TypeScript and C++. Needs build/release, as scripts/test.sh leaves it.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh lint
scripts/page_tools.sh
git ls-files -z '*.cpp' '*.h' '*.ts' 'tests/web/*.mjs' bench/page.mjs | xargs -0 clang-format --dry-run --Werror
git ls-files -z '*.sh' '*.bash' .ci/run | xargs -0 shellcheck
scripts/check_layers.sh
mypy --strict --cache-dir build/mypy scripts/*.py
node_modules/.bin/tsc --project app/web
node_modules/.bin/eslint app/web tests/web bench/page.mjs
scripts/tidy.py
PYTHONDONTWRITEBYTECODE=1 scripts/check_includes.py
