# REPACK_PLATFORM: the folder under natives/ for this target, named as .NET names runtimes: linux-x64, win-x64.

string(TOLOWER "${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" REPACK_PLATFORM)
string(REGEX REPLACE "^windows" "win" REPACK_PLATFORM "${REPACK_PLATFORM}")
string(REGEX REPLACE "^darwin" "osx" REPACK_PLATFORM "${REPACK_PLATFORM}")
string(REGEX REPLACE "(x86_64|amd64)$" "x64" REPACK_PLATFORM "${REPACK_PLATFORM}")
string(REGEX REPLACE "aarch64$" "arm64" REPACK_PLATFORM "${REPACK_PLATFORM}")
