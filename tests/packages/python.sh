#!/usr/bin/env bash
# usage: tests/packages/python.sh PACKAGES_DIR EXAMPLES_DIR
# Installs this machine's wheel in a fresh environment, as a user would, and runs the example and the command. Each
# other wheel must hold a library for its own platform, with the whole C API.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
(($# == 2)) || fail "usage: $0 PACKAGES_DIR EXAMPLES_DIR"
dist=$(realpath -e -- "$1")
examples=$(realpath -e -- "$2")
work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cd "$work"

python3 -m venv environment
quietly environment/bin/pip install --no-index --only-binary :all: --find-links "$dist" repack-disks
prints '^feasible: added 1, moved 1' environment/bin/python -I "$examples/python/minimal.py"
solves_tray "$examples" environment/bin/repack
certifies_tray environment/bin/repack

functions=$(grep -oP '^REPACK_API .*?\b\Krepack_\w+(?=\()' "$packages/../../include_c/repack.h")
for wheel in "$dist"/repack_disks-*.whl; do
  rm -rf unpacked
  python3 -m zipfile --extract "$wheel" unpacked
  libraries=(unpacked/repack/natives/*/*)
  ((${#libraries[@]} == 1)) || fail "$wheel has ${libraries[*]}"
  exports_exactly repack_ "$functions"$'\nrepack_command\nrepack_verify_command' "${libraries[@]}"
  load_anywhere "${libraries[@]}"
  grep -q 'No Weakening of GCC Copyleft' unpacked/*.dist-info/LICENSE || fail "$wheel lacks its notices"
  [[ $wheel != *win_* ]] || grep -q ZPL-2.1 unpacked/*.dist-info/METADATA || fail "$wheel omits MinGW-w64's licence"
done
