#!/usr/bin/env bash
# usage: tests/packages/java.sh PACKAGES_DIR EXAMPLES_DIR
# Runs the Java example in an empty folder, with nothing but the jar, and checks what the jar holds.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
(($# == 2)) || fail "usage: java.sh PACKAGES_DIR EXAMPLES_DIR"
jars=("$1"/repack-*[0-9].jar)
[[ ${#jars[@]} == 1 && -f ${jars[0]} ]] || fail "$1 must hold exactly one repack-<version>.jar"

work=$(mktemp -d)
trap 'rm -rf -- "$work"' EXIT
cp -- "${jars[0]}" "$work/repack.jar"
cp -- "${jars[0]%.jar}-javadoc.jar" "$work/javadoc.jar"
cp -- "$2/java/Minimal.java" "$work"
cd "$work"
mkdir tmp empty

# The empty library path keeps an installed repack from standing in for the jar's.
output=$(env -u LD_LIBRARY_PATH java -Djava.library.path=empty -Djava.io.tmpdir=tmp -cp repack.jar Minimal.java)
echo "$output"
[[ $output == "FEASIBLE: added 1, moved 1"*"A1 MOVED"*ADDED* ]] || fail "the example gave a wrong answer"
[[ -z $(ls -A tmp) ]] || fail "the jar left a file in the temporary folder"
jar xf repack.jar META-INF repack/natives
# JNI writes a method's underscore as _1.
calls=$(javap -p -cp repack.jar repack.RawJNI | sed -En '/ native /{ s/\(.*//; s/.* //; s/_/_1/g; s/^/Java_repack_RawJNI_/p }')
exports_exactly Java_ "$calls" repack/natives/*/*
load_anywhere repack/natives/*/*
for file in MANIFEST.MF maven/repack/repack/pom.xml; do
  grep -q LGPL-3.0-or-later "META-INF/$file" || fail "$file does not name the licences of what is compiled in"
  [[ ! -d repack/natives/win-x64 ]] || grep -q ZPL-2.1 "META-INF/$file" || fail "$file omits MinGW-w64's licence"
done
grep -q 'No Weakening of GCC Copyleft' META-INF/LICENSE || fail "LICENSE lacks the GCC Runtime Library Exception"
[[ $(jar tf javadoc.jar) == *repack/Instance.html* ]] || fail "the Javadoc jar does not describe Instance"
