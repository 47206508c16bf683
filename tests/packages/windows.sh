#!/usr/bin/env bash
# usage: tests/packages/windows.sh PREFIX EXAMPLES_DIR
# Uses what cmake --install of a MinGW build put in PREFIX, under Wine, from a copy in another place.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
(($# == 2)) || fail "usage: $0 PREFIX EXAMPLES_DIR"
original=$(realpath -e -- "$1")
examples=$(realpath -e -- "$2")
work=$(mktemp -d)
start_wine
cd "$work"
prefix=$work/moved
cp -a -- "$original" "$prefix"

step "repack.exe"
solves_tray "$examples" "${wine[@]}" "$prefix/bin/repack.exe"
certifies_tray "$prefix/bin/repack.exe" "${wine[@]}"

step "pkg-config, with repack.dll alone beside the program"
PKG_CONFIG_LIBDIR=$(pkgconfig_folder "$prefix")
export PKG_CONFIG_LIBDIR
read -ra flags <<<"$(pkg-config --cflags --libs repack)"
mkdir alone
cp "$prefix/bin/repack.dll" alone
x86_64-w64-mingw32-gcc-posix -std=c99 "$examples/c/minimal.c" "${flags[@]}" -o alone/minimal.exe
prints 'DLL Name: repack\.dll' x86_64-w64-mingw32-objdump -p alone/minimal.exe
runs_example "${wine[@]}" alone/minimal.exe

step "pkg-config --static"
read -ra flags <<<"$(pkg-config --static --cflags --libs repack)"
x86_64-w64-mingw32-gcc-posix -std=c99 -static "$examples/c/minimal.c" "${flags[@]}" -o static.exe
runs_example "${wine[@]}" ./static.exe

step "find_package"
build_consumer build find_package "$examples/c/minimal.c" --toolchain "$packages/../../cmake/mingw.cmake" \
  -DCMAKE_FIND_ROOT_PATH="$prefix" -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_EXE_LINKER_FLAGS=-static
runs_example "${wine[@]}" build/with_static.exe
cp "$prefix/bin/repack.dll" build
runs_example "${wine[@]}" build/with_shared.exe

step "repack.def, and repack.lib with a compiler and a linker that work as Microsoft's do"
declared=$(grep -c '^REPACK_API ' "$prefix/include/repack.h")
prints "^$declared\$" grep -c '^  repack_' "$prefix/lib/repack.def"
llvm=$(dirname -- "$(readlink -f -- "$(command -v clang)")")
# Clang and CMake both tell the dialect by the compiler's name.
ln -s "$llvm/clang" clang-cl
quietly env PATH="$llvm:$PATH" cmake -G Ninja -S "$packages/msvc" -B msvc -DCMAKE_SYSTEM_NAME=Windows \
  -DCMAKE_C_COMPILER="$work/clang-cl" -DCMAKE_LINKER="$llvm/lld-link" \
  -DCMAKE_BUILD_TYPE=Release -DCMAKE_PREFIX_PATH="$prefix"
prints 'lib.repack\.lib' cmake --build msvc --verbose
cp "$prefix/bin/repack.dll" msvc
status=0
"${wine[@]}" msvc/client.exe || status=$?
((status == 12)) || fail "the client ended with $status, and not with the 12 disks that fit its sheet"
