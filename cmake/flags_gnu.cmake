# The flags of GCC and Clang. compiler.cmake says what the variables are for.

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
if(REPACK_WERROR)
  add_compile_options(-Werror)
endif()

if(REPACK_SANITIZE)
  add_compile_options(-fsanitize=${REPACK_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${REPACK_SANITIZE})
endif()

if(MINGW)
  # Windows ships none of GCC's runtimes, so each program and DLL carries its own.
  add_link_options(-static)
  # GCC spills AVX registers with aligned moves, but keeps the Windows stack aligned to 16 bytes only (GCC bug
  # 54412). Debian patches its GCC for that; for any other, the assembler (binutils 2.38) makes the moves unaligned.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-Wa,-muse-unaligned-vector-move)
  endif()
endif()

# This undoes the -ffast-math of a project that embeds the library.
add_compile_options(-fno-fast-math)
# The x87 unit rounds twice, and whenever a register is spilled, so one value could pass a test and then fail it.
if(REPACK_PROCESSOR STREQUAL "i386")
  add_compile_options(-msse2 -mfpmath=sse)
endif()
set(REPACK_FLOAT_OPTIONS -ffp-contract=off -fno-math-errno)
set(REPACK_FUSE_OPTIONS -ffp-contract=fast)

# CGAL's MP_Float shifts negative numbers left, which GCC and Clang define but their sanitizers report.
set(REPACK_CGAL_OPTIONS -fno-sanitize=shift-base)
if(NOT EMSCRIPTEN)
  list(APPEND REPACK_CGAL_OPTIONS -frounding-math)
endif()

set(REPACK_AVX2_OPTIONS -mavx2)
set(REPACK_FMA_OPTIONS -mfma)
# From version 9, xsimd takes DQ to imply CD.
# GCC 12 warns of the deliberately undefined operands inside its own AVX-512 intrinsics.
set(REPACK_AVX512_OPTIONS -mavx512f -mavx512cd -mavx512dq -Wno-uninitialized
  $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

set(REPACK_O0 -O0)
set(REPACK_O1 -O1)
set(REPACK_O2 -O2)
