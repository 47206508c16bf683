#!/usr/bin/env bash
# usage: tests/packages/old_debian.sh PACKAGES_DIR EXAMPLES_DIR
# Runs the Java and C# examples on the jar and the .nupkg, and any wheel, in the oldest Debian that they support. If they
# carry libraries for arm64, that release's arm64 JVM and Mono load those too, under qemu-user. Needs root.
set -euo pipefail
# shellcheck source=tests/packages/checks.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/checks.sh"
# shellcheck source=scripts/common.sh
source "$packages/../../scripts/common.sh"
# shellcheck source=scripts/debian.sh
source "$root/scripts/debian.sh"
(($# == 2)) || fail "usage: $0 PACKAGES_DIR EXAMPLES_DIR"
become_root "$@"
dist=$(realpath -e -- "$1")
examples=$(realpath -e -- "$2")
work=$(mktemp -d "${TMPDIR:-/var/tmp}/repack-old.XXXXXX")
trap 'rm -rf --one-file-system -- "$work"' EXIT
solved='^(Feasible|FEASIBLE): added 1, moved 1'

make_root "$oldest_release" "$work/root"
quietly in_root "$work/root" apt-get install --yes --no-install-recommends default-jre-headless mono-runtime \
  libmono-system-core4.0-cil python3
prints '^glibc 2\.31$' in_root "$work/root" getconf GNU_LIBC_VERSION

app=$work/root/app
mkdir "$app" "$work/nupkg"
cp "$dist"/repack-*[0-9].jar "$app/repack.jar"
javac --release 11 -cp "$app/repack.jar" -d "$app" "$examples/java/Minimal.java"
(cd "$work/nupkg" && cmake -E tar xf "$dist"/Repack.*.nupkg)
cp -r "$work/nupkg"/{lib/netstandard2.0/Repack.Net.dll,build/net461/Repack.Net.dll.config,runtimes} "$app"
mcs -r:"$app/Repack.Net.dll" -out:"$app/Minimal.exe" "$examples/csharp/Minimal.cs"

step "Java and Mono in $oldest_release"
prints "$solved" in_root "$work/root" java -cp /app/repack.jar:/app Minimal
prints "$solved" in_root "$work/root" mono /app/Minimal.exe

for wheel in "$dist"/*manylinux*"$(uname -m)".whl; do
  [[ -f $wheel ]] || continue
  step "Python 3.9 in $oldest_release"
  (cd "$app" && cmake -E tar xf "$wheel" && cp "$examples/python/minimal.py" .)
  prints '^feasible: added 1, moved 1' in_root "$work/root" python3.9 /app/minimal.py
done

[[ -d $app/runtimes/linux-arm64 ]] || exit 0
step "Java and Mono of $oldest_release for arm64"
arm=$work/arm64
unpack_packages "$oldest_release" arm64 "$arm" libc6 libgcc-s1 libstdc++6 zlib1g openjdk-11-jre-headless \
  mono-runtime-sgen mono-runtime-common libgssapi-krb5-2 libkrb5-3 libk5crypto3 libcom-err2 libkrb5support0 libkeyutils1
# Their links into /etc would lead out of the folder.
find "$arm" -type l -lname '/*' -printf '%l\0%p\0' |
  while IFS= read -rd '' target && IFS= read -rd '' link; do ln -sfn "$arm$target" "$link"; done
# Managed code is the same on every processor.
cp -rn "$work/root/usr/lib/mono" "$arm/usr/lib/"
emulate=(qemu-aarch64 -L "$arm")
jvm=$arm/usr/lib/jvm/java-11-openjdk-arm64
prints "$solved" "${emulate[@]}" -E LD_LIBRARY_PATH="$jvm/lib/jli" "$jvm/bin/java" -Xint -cp "$app/repack.jar:$app" Minimal
prints "$solved" "${emulate[@]}" "$arm/usr/bin/mono-sgen" "$app/Minimal.exe"
