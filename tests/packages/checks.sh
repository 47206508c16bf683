# shellcheck shell=bash
# What the checks of packages share.

# An absolute path, since the scripts work in a temporary folder.
packages=$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

# skip REASON: for a check that needs what Debian does not have.
skip_status=77
skip() {
  echo "${0##*/}: skipped: $*"
  exit "$skip_status"
}

step() { echo "-- ${0##*/}: $*"; }

# quietly COMMAND...: shows its output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) || fail "$*"$'\n'"$output"
}

# prints PATTERN COMMAND...: it must succeed, and its output match the extended regular expression.
prints() {
  local pattern=$1 output
  shift
  output=$("$@" | tr -d '\r') || fail "failed: $*"$'\n'"$output"
  [[ $output =~ $pattern ]] || fail "$* printed:"$'\n'"$output"$'\n'"and not: $pattern"
}

# runs_example COMMAND...: it must be examples/c/minimal.c, which puts two disks in a row.
runs_example() { prints $'^disk 0 at \\([0-9.]+, 20\\)\ndisk 1 at \\([0-9.]+, 20\\)$' "$@"; }

# solves_tray EXAMPLES_DIR COMMAND...: it must be the repack command.
solves_tray() {
  cp -- "$1/tray.json" plåt.json
  shift
  prints '^feasible: 2 disks added' "$@" solve plåt.json --add 2 --moves 3 --time-limit inf -o 盘.json
  prints 'with 38 disks' "$@" check 盘.json
}

# certifies_tray REPACK [RUNNER...]: the program beside that command checks its certificate. It follows solves_tray.
certifies_tray() {
  quietly "${@:2}" "$1" solve plåt.json --add 2 --minimize-moves --time-limit inf --certificate 证明.json
  prints 'fewer moves will not do' "${@:2}" "$(dirname -- "$1")/$(basename -- "$1" | sed s/repack/repack-verify/)" 证明.json
}

# build_consumer FOLDER WAY EXAMPLE [CMAKE_OPTION]...: builds FOLDER/with_repack, with_shared and with_static.
build_consumer() {
  quietly cmake -G Ninja -S "$packages/consumer" -B "$1" -DWAY="$2" -DEXAMPLE="$3" "${@:4}"
  quietly cmake --build "$1" --parallel "$(nproc)"
}

# The folder of the repack.pc under a prefix, which depends on the platform's name for the library folder.
pkgconfig_folder() { find "$1" -name repack.pc -printf %h; }

# exports_exactly PREFIX NAMES LIBRARY...: of the names that start so, each library exports those lines and no others.
# The libraries may be for any platform.
exports_exactly() {
  local prefix=$1 names=$2 library
  shift 2
  [[ $names == *solve* ]] || fail "the binding's native calls were not found"
  for library in "$@"; do
    diff <(sort -u <<<"$names") <(exported_names "$library" | grep "^$prefix" | sort -u) ||
      fail "$library lacks the calls marked <, and exports those marked > for nothing"
    step "$library exports all $(wc -l <<<"$names") native calls"
  done
}

# load_anywhere LIBRARY...: those for Linux name no folder to search, and need no glibc after 2.31.
load_anywhere() {
  local library newest
  for library in "$@"; do
    [[ $library == *.so ]] || continue
    if readelf --dynamic "$library" | grep -E 'R(UN)?PATH'; then fail "$library searches a folder of this machine"; fi
    newest=$(readelf --version-info "$library" | grep -oP 'Name: GLIBC_2\.\K\d+' | sort -n | tail -n 1)
    ((newest <= 31)) || fail "$library needs glibc 2.$newest"
  done
}

exported_names() {
  case $1 in
    *.dll) objdump --private-headers "$1" | awk '/Name Pointer\] Table/ { on = 1; next } !NF { on = 0 } on { print $NF }' ;;
    *) readelf --dyn-syms --wide "$1" | awk '$4 == "FUNC" && $7 != "UND" { print $8 }' ;;
  esac
}

# start_wine: for a script whose folder is `work`. Sets `wine` to the command that runs a Windows program.
start_wine() {
  # A program that crashes there may hang instead of ending.
  wine=(timeout --signal=KILL 600 "$packages/../windows/wine.sh" "${work:?}/wine")
  trap '"${wine[@]}" stop 2>/dev/null || true; rm -rf -- "$work"' EXIT
  step "starting Wine"
  "${wine[@]}" start
}
