#!/usr/bin/env bash
# Installs what tests and checks the published page: Chromium, Node, and what package.json names.
set -euo pipefail
cd "$(dirname "$0")/.."

scripts/packages.sh browser
command -v npm >/dev/null || scripts/packages.sh node
[[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --silent --no-audit --no-fund >&2
