# shellcheck shell=bash
# What the scripts share: where the project is, installing packages, and building. All noise goes to stderr.

root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd -P)

build_packages=(cmake g++ ninja-build libboost-dev libcgal-dev libcli11-dev libeigen3-dev libxsimd-dev
  libfast-float-dev nlohmann-json3-dev)
test_packages=(abigail-tools binutils jq libgmock-dev libgtest-dev librsvg2-bin locales parallel python3
  python3-ezdxf)

# From version 21, clang-tidy skips system headers, which halves its time.
clang_tidy=clang-tidy-22
# shellcheck disable=SC2034 # For the scripts that source this file.
lint_packages=(checkstyle clang-format "$clang_tidy" flake8 git mypy rubocop shellcheck)
# shellcheck disable=SC2034
check_packages=(binutils git man-db pkgconf python3 python3-venv)
# shellcheck disable=SC2034
windows_packages=(g++-mingw-w64-x86-64-posix llvm) wine_packages=(clang lld wine wine64)
# shellcheck disable=SC2034
arm64_packages=(g++-aarch64-linux-gnu qemu-user) libcxx_packages=(clang libc++-dev libc++abi-dev)

# These tests take minutes if instrumented or emulated, and shorter ones run the same solvers.
# shellcheck disable=SC2034
long_sweeps='^Fit\.(ReachesTheProven|TheDiameterAllows|TheLeastWidth|Threads|SearchesWithThousands)'
long_sweeps+='|^(FitOrder\.ManyDisks|PlanOrder\.EveryPlan|Rows\.KeepTheirRule|LpBound\.SparesAnd|Symmetry\.AnOblong)'
long_sweeps+='|^Planted\.NoBoundCutsOffTheHiddenLayout'

# Lets ccache serve copies of the tree at other paths.
export CCACHE_BASEDIR=$root

# exclusively COMMAND...: runs it while no other script of this checkout installs or builds.
exclusively() {
  if command -v flock >/dev/null; then
    (flock 9 && "$@" 9<&-) 9<"$root"
  else
    "$@"
  fi
}

# install_packages PACKAGE...: installs those that are missing. Away from Debian, CMake names what it lacks.
install_packages() {
  command -v dpkg-query >/dev/null || return 0
  local known package missing=()
  known=$(dpkg-query --show --showformat=' ${Package}=${db:Status-Status} ' "$@" 2>/dev/null) || true
  for package in "$@"; do
    [[ $known == *" $package=installed "* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0

  echo "Installing ${missing[*]}" >&2
  if ((EUID != 0)) && ! command -v sudo >/dev/null; then
    echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
    return 1
  fi
  # One broken source fails the update, though the others may have all that is needed.
  run_apt update || true
  run_apt install --yes --no-install-recommends "${missing[@]}"
}

# run_apt ARGUMENT...: apt-get, through sudo when not root.
run_apt() {
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
  ((EUID == 0)) || apt=(sudo "${apt[@]}")
  "${apt[@]}" "$@" >&2 </dev/null
}

tools=$root/build-tools

# conda_environment NAME PACKAGE...: installs them from conda-forge into build-tools/NAME, unless that has been done.
conda_environment() {
  local folder=$tools/$1
  shift
  [[ $(cat "$folder/.installed" 2>/dev/null) != "$folder $*" ]] || return 0
  if ! command -v micromamba >/dev/null; then
    echo "error: this needs $* from conda-forge, as Debian's are too old, and micromamba is not here to" \
      "install them. Put micromamba on the PATH; docs/building.md says more." >&2
    return 1
  fi
  echo "Installing $* from conda-forge into $folder" >&2
  rm -rf "$folder"
  micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "$@" >&2 </dev/null &&
    echo "$folder $*" >"$folder/.installed"
}

# install_binding_packages LANGUAGE...
install_binding_packages() {
  local language needed=()
  for language in "$@"; do mapfile -t -O "${#needed[@]}" needed <"$root/bindings/$language/debian-packages"; done
  ((${#needed[@]} == 0)) || install_packages "${needed[@]}"
}

install_build_packages() { install_packages "${build_packages[@]}"; }
install_test_packages() { install_packages "${build_packages[@]}" "${test_packages[@]}"; }

# is_configured FOLDER: has CMake finished with it, for this checkout and not for one that it was copied from?
is_configured() {
  local source
  [[ -f $1/CMakeCache.txt && (-f $1/build.ninja || -f $1/Makefile) ]] || return 1
  source=$(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$1/CMakeCache.txt")
  [[ $source -ef $root ]]
}

# configure FOLDER [CMAKE_OPTION...]: a folder that is configured keeps its generator and other settings.
# A new one gets a unity build, which takes half the time.
# The words of REPACK_CMAKE_OPTIONS come before the options given here, and so yield to them.
configure() {
  local folder=$1 first
  shift
  read -ra first <<<"${REPACK_CMAKE_OPTIONS:-}"
  if ! is_configured "$folder"; then
    rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles"
    first=(-DCMAKE_UNITY_BUILD=ON "${first[@]}")
    if command -v ninja >/dev/null; then first+=(-G Ninja); fi
    if command -v ccache >/dev/null; then first+=(-DCMAKE_CXX_COMPILER_LAUNCHER=ccache); fi
  fi
  cmake -S "$root" -B "$folder" "${first[@]}" "$@" >&2 </dev/null
}

# Passes on a build's output, less what says that nothing was done. Some steps take long, so while they run it says
# every few seconds that the build goes on: on a terminal in one line that it keeps rewriting.
show_progress() {
  local line part='' step='' start=$SECONDS pause=10 erase=''
  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then pause=1 erase=$'\r\e[K'; fi
  while true; do
    if IFS= read -r -t "$pause" line; then
      line=$part$line part=''
      case $line in
        'ninja: no work to do'* | *'] Built target '* | *'] Re-checking globbed'*) continue ;;
        '['*[0-9%]'] '*) step="${line%%]*}]" && [[ -n $erase ]] || echo "$line" ;;
        *) echo "$erase$line" ;;
      esac
    elif (($? > 128)); then
      part+=$line
      [[ -n $erase ]] || echo "Still building, after $((SECONDS - start)) s"
    else
      break
    fi
    if [[ -n $erase ]]; then printf '%sBuilding: %s%d s' "$erase" "${step:+$step }" $((SECONDS - start)); fi
  done
  printf '%s' "$erase$part$line"
} >&2

# build FOLDER [TARGET...]: prints nothing if nothing is stale.
build() {
  local folder=$1 jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}
  shift
  cmake --build "$folder" --target "${@:-all}" --parallel "$jobs" </dev/null 2>&1 | show_progress
  return "${PIPESTATUS[0]}"
}

# build_and_run TARGET PROGRAM [ARGUMENT]...: what the launchers do.
build_and_run() {
  local target=$1 program=$2
  shift 2
  if ! exclusively build_command "$target"; then
    echo "$program: error: the command could not be built; the cause is above" >&2
    exit 2 # 1 would mean "infeasible".
  fi
  exec "$root/build/$program" "$@"
}

build_command() {
  install_build_packages && { is_configured "$root/build" || configure "$root/build"; } && build "$root/build" "$1"
}

# copy_sources FOLDER: the project's files, committed or not, without what git ignores.
copy_sources() {
  mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read --files-from - --create | tar -C "$1" --extract
}
