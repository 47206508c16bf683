# Language levels, warnings and sanitizers. They hold for this directory tree, not for a project that embeds it.

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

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

# For the sources that include CGAL. Its intervals switch the rounding mode, which the compiler must be told; and its
# MP_Float shifts negative numbers left, which GCC and Clang define but their sanitizers report.
set(REPACK_CGAL_OPTIONS -fno-sanitize=shift-base)
if(NOT EMSCRIPTEN)
  list(APPEND REPACK_CGAL_OPTIONS -frounding-math)
endif()
