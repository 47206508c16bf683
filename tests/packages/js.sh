#!/usr/bin/env bash
# usage: tests/packages/js.sh PACKAGES_DIR EXAMPLES_DIR
# Installs the npm package in a fresh folder, as a user would. It runs the example in node, checks a program against
# the types, and bundles one for a browser. The compiler and the bundler are those of the checkout.
set -euo pipefail

fail() {
  echo "js.sh: $*" >&2
  exit 1
}

(($# == 2)) || fail "usage: js.sh PACKAGES_DIR EXAMPLES_DIR"
packages=("$1"/repack-disks-*.tgz)
[[ ${#packages[@]} == 1 && -f ${packages[0]} ]] || fail "$1 must hold exactly one repack-disks-*.tgz"
programs=$(readlink -f -- "$(dirname -- "$0")/../../node_modules/.bin")

work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cp -- "${packages[0]}" "$2/js/minimal.mjs" "$work"
cd "$work"
echo '{"private": true}' >package.json
npm install --offline --no-audit --no-fund ./repack-disks-*.tgz

output=$(node minimal.mjs)
echo "$output"
[[ $output == "feasible: added 1, moved 1"* ]] || fail "the example did not solve its sheet"
grep -q 'GNU LESSER GENERAL' node_modules/repack-disks/dist/LICENSE || fail "the package lacks its notices"

cat >typed.mts <<'END'
import { type Result, solve } from "repack-disks";
const answer: Result = await solve({ width: 2, height: 1, diameter: 1 }, { moves: "all", rows: "x" });
// @ts-expect-error An unknown value must not pass.
await solve(answer, { rows: "diagonal" });
END
"$programs/tsc" --noEmit --strict --module nodenext --target es2022 typed.mts
"$programs/esbuild" --bundle --platform=browser --format=esm --log-level=warning --outfile=bundle.js minimal.mjs
grep -q 'new Worker(address)' bundle.js || fail "a bundler did not get the browser's workers"
