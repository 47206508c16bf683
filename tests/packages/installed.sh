#!/usr/bin/env bash
# usage: tests/packages/installed.sh PREFIX EXAMPLES_DIR
# Uses what cmake --install put in PREFIX, from a copy in another place. PREFIX holds repack alone, and is not changed.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
(($# == 2)) || fail "usage: $0 PREFIX EXAMPLES_DIR"
original=$(realpath -e -- "$1")
examples=$(realpath -e -- "$2")
work=$(realpath -- "$(mktemp -d)")
trap 'rm -rf -- "$work"' EXIT
cd "$work"

step "the prefix can move"
prefix=$work/moved
cp -a -- "$original" "$prefix"
if grep -rlF -- "$original" "$prefix"; then fail "these files name the prefix that they were installed in"; fi

step "pkg-config"
# Unlike PKG_CONFIG_PATH, this hides a repack that the system has.
PKG_CONFIG_LIBDIR=$(pkgconfig_folder "$prefix")
export PKG_CONFIG_LIBDIR
libdir=$(realpath -- "$(pkg-config --variable=libdir repack)")
[[ $libdir == "$prefix"/* ]] || fail "repack.pc leads to $libdir"
read -ra flags <<<"$(pkg-config --cflags --libs repack)"
cc -std=c99 "$examples/c/minimal.c" "${flags[@]}" -o shared
prints 'NEEDED +librepack\.so\.[0-9]+'$'\n' objdump -p shared
runs_example env LD_LIBRARY_PATH="$libdir" ./shared

step "pkg-config --static"
read -ra flags <<<"$(pkg-config --static --cflags --libs repack)"
cc -std=c99 -static "$examples/c/minimal.c" "${flags[@]}" -o static
runs_example ./static

step "find_package"
build_consumer build find_package "$examples/c/minimal.c" -DCMAKE_PREFIX_PATH="$prefix"
grep -qF "repack_DIR:PATH=$prefix/" build/CMakeCache.txt || fail "find_package found another repack"
prints "=> $prefix/" ldd build/with_shared
if [[ $(ldd build/with_static) == *librepack* ]]; then fail "repack::static needs the shared library"; fi
prints "=> $prefix/" ldd build/with_repack
runs_example build/with_shared
runs_example build/with_static

step "the command and its man page"
prints "^repack $(pkg-config --modversion repack)\$" "$prefix/bin/repack" --version
solves_tray "$examples" "$prefix/bin/repack"
certifies_tray "$prefix/bin/repack"
prints 'EXIT STATUS' env LC_ALL=C man -M "$prefix/share/man" repack-verify
prints 'SYNOPSIS.*--minimize-moves' env LC_ALL=C man -M "$prefix/share/man" repack
