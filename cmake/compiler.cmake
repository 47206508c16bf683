# Language levels, and the flags that differ between compilers. They hold for this directory tree, not for a project
# that embeds it. MSVC is true for clang-cl too.
#
# REPACK_FLOAT_OPTIONS   for the library: no fused multiply-add, whose rounding would void the filters' error bounds
# REPACK_CGAL_OPTIONS    for the sources that include CGAL, whose intervals switch the rounding mode
# REPACK_FUSE_OPTIONS    for the sources on which no error bound rests
# REPACK_AVX2_OPTIONS, REPACK_FMA_OPTIONS, REPACK_AVX512_OPTIONS   for the kernels of those instruction sets
# REPACK_O0, REPACK_O1, REPACK_O2   lower levels of optimisation, which only shorten the build

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# REPACK_PROCESSOR: x86_64, i386, arm64 or other. CMake's own variable names the host if only a flag or Visual Studio's
# platform sets the target.
set(processor "${CMAKE_SYSTEM_PROCESSOR}")
if(MSVC)
  set(processor "${CMAKE_CXX_COMPILER_ARCHITECTURE_ID}")
endif()
string(TOLOWER "${processor}" processor)
if(processor MATCHES "^(aarch64|arm64)$")
  set(REPACK_PROCESSOR arm64)
elseif(EMSCRIPTEN OR NOT processor MATCHES "^(x86_64|amd64|x64|x86|i.86)$")
  set(REPACK_PROCESSOR other)
elseif(CMAKE_SIZEOF_VOID_P EQUAL 8)
  set(REPACK_PROCESSOR x86_64)
else()
  set(REPACK_PROCESSOR i386)
endif()

# GCC 12 may pass a pair of floats through an MMX register and not release it, which turns the caller's next long double
# into NaN.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND REPACK_PROCESSOR STREQUAL "x86_64")
  add_compile_options(-mno-mmx)
endif()

set(REPACK_X86_KERNELS OFF)
if(REPACK_PORTABLE_KERNELS)
  add_compile_definitions(REPACK_PORTABLE_KERNELS)
elseif(REPACK_PROCESSOR STREQUAL "x86_64")
  set(REPACK_X86_KERNELS ON)
endif()

if(MSVC)
  include("${CMAKE_CURRENT_LIST_DIR}/flags_msvc.cmake")
else()
  include("${CMAKE_CURRENT_LIST_DIR}/flags_gnu.cmake")
endif()
