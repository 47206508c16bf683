#!/usr/bin/env bash
# usage: tests/packages/csharp.sh PACKAGES_DIR EXAMPLES_DIR
# Installs the .nupkg in a fresh folder, and runs the example as a project and as a single file.
set -euo pipefail
usage='usage: tests/packages/csharp.sh PACKAGES_DIR EXAMPLES_DIR'
packages=$(realpath -e -- "${1:?$usage}")
examples=$(realpath -e -- "${2:?$usage}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Nothing but the package may supply the binding, and NuGet's settings and cache stay in this folder.
unset MONO_PATH LD_LIBRARY_PATH XDG_CONFIG_HOME XDG_DATA_HOME
export HOME=$work

# solves PROGRAM: runs it from another folder, since a host's working folder is seldom its own.
solves() {
  local output
  output=$(cd / && mono "$work/$1")
  echo "$output"
  [[ $output == 'Feasible: added 1, moved 1'$'\n''A1 moved '* ]]
}

nuget install Repack -Source "$packages" -OutputDirectory packages -ExcludeVersion -NoCache -NonInteractive
library=packages/Repack/lib/netstandard2.0
grep -q 'M:Repack.Instance.SolveAsync' "$library/Repack.Net.xml"
cp "$examples/csharp/Minimal.cs" .

# The reference and the import are what NuGet writes into a .NET Framework project.
cat >Minimal.csproj <<END
<Project DefaultTargets="Build" ToolsVersion="4.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <AssemblyName>Minimal</AssemblyName>
    <OutputPath>project</OutputPath>
    <TargetFrameworkVersion>v4.6.1</TargetFrameworkVersion>
  </PropertyGroup>
  <ItemGroup>
    <Compile Include="Minimal.cs" />
    <Reference Include="Repack.Net"><HintPath>$library/Repack.Net.dll</HintPath></Reference>
  </ItemGroup>
  <Import Project="\$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
  <Import Project="packages/Repack/build/net461/Repack.targets" />
</Project>
END
xbuild /nologo /verbosity:quiet Minimal.csproj
if [[ -d packages/Repack/runtimes/win-x64 ]]; then
  cmp packages/Repack/runtimes/win-x64/native/repack_csharp.dll project/repack_csharp.dll
fi

mkdir single
cp -r "$library/Repack.Net.dll" packages/Repack/build/net461/Repack.Net.dll.config packages/Repack/runtimes single
mcs -r:single/Repack.Net.dll -out:single/Minimal.exe Minimal.cs

rm -r packages
solves project/Minimal.exe
solves single/Minimal.exe
