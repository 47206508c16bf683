# Cross-builds for WebAssembly with Emscripten 4, whose folder is in the environment variable EMSCRIPTEN:
#   cmake --toolchain cmake/wasm.cmake -B build-wasm -DREPACK_XSIMD_INCLUDE_DIR=<xsimd 12 or later>

if(NOT EXISTS "$ENV{EMSCRIPTEN}/emcc")
  message(FATAL_ERROR "Set the environment variable EMSCRIPTEN to the folder of emcc, or run scripts/web.")
endif()
include("$ENV{EMSCRIPTEN}/cmake/Modules/Platform/Emscripten.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/cross.cmake")

# There are no threads, as browsers allow those only to pages whose server sends special headers.
set(CMAKE_C_FLAGS_INIT "-msimd128 -fwasm-exceptions")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
# The stack is as large as a thread's on Linux. The default is 64 kB, and overflows into the data unnoticed.
set(CMAKE_EXE_LINKER_FLAGS_INIT "-sSTACK_SIZE=8MB -Wl,--stack-first -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB")

set(REPACK_GOOGLETEST_SOURCE /usr/src/googletest CACHE PATH "GoogleTest's source")
