#!/usr/bin/env bash
# usage: tests/packages/pip.sh GIT_URL
# Has pip build the Python package from a git URL, with no index to ask.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
(($# == 1)) || fail "usage: $0 GIT_URL"
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cd "$work"

python3 -m venv environment
quietly environment/bin/pip install --no-index "git+$1"
prints '^41$' environment/bin/python -c 'import repack; print(repack.Instance(50, 80, 10).solve(add=41).added)'
prints '^repack [0-9]' environment/bin/repack --version
