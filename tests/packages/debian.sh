#!/usr/bin/env bash
# usage: tests/packages/debian.sh PACKAGES_DIR EXAMPLES_DIR
# Runs lintian on the .deb files, installs them on this machine, runs an example on each, and removes them again.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
# shellcheck source=scripts/common.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/../../scripts/common.sh"
(($# == 2)) || fail "usage: $0 PACKAGES_DIR EXAMPLES_DIR"
debs=$(realpath -- "$1")
examples=$(realpath -- "$2")
names=(repack librepack1 librepack-dev librepack-java librepack-cil ruby-repack)

step lintian
install_packages lintian pkgconf
lintian --fail-on error "$debs"/*.changes

files=()
for name in "${names[@]}"; do
  if dpkg-query --status "$name" >/dev/null 2>&1; then fail "$name is installed already, and would be replaced"; fi
  files+=("$debs/${name}_"*.deb)
done
work=$(mktemp -d)
trap 'run_apt purge --yes "${names[@]}"; rm -rf -- "$work"' EXIT
run_apt install --yes --no-install-recommends "${files[@]}"
cd "$work"
unset LD_LIBRARY_PATH PKG_CONFIG_PATH MONO_PATH RUBYLIB

solves_tray "$examples" /usr/bin/repack
certifies_tray /usr/bin/repack
read -ra flags < <(pkg-config --cflags --libs repack)
cc "$examples/c/minimal.c" "${flags[@]}" -o minimal
runs_example ./minimal
solved='^(feasible|Feasible|FEASIBLE): added 1, moved 1'
prints "$solved" java -cp /usr/share/java/repack.jar "$examples/java/Minimal.java"
mcs -r:/usr/lib/cli/repack/Repack.Net.dll -out:Minimal.exe "$examples/csharp/Minimal.cs"
prints "$solved" env MONO_PATH=/usr/lib/cli/repack mono Minimal.exe
prints "$solved" ruby "$examples/ruby/minimal.rb"
