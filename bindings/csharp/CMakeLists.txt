# The C# binding: SWIG's glue as a native library, the assembly Repack.Net.dll, and the package of both.
#
# Windows ignores case, so neither file may be called Repack.dll: that is the C library's name.

include(native.cmake)
if(CMAKE_CROSSCOMPILING AND WIN32)
  return()
endif()
include(assembly.cmake)

# A package must work where the shared library is not installed.
if(NOT REPACK_BINDINGS_SHARED)
  include(package.cmake)
endif()

install(FILES "${assembly}" "${assembly_docs}" DESTINATION lib/cli/repack COMPONENT csharp EXCLUDE_FROM_ALL)
install(TARGETS repack_csharp LIBRARY DESTINATION lib/cli/repack COMPONENT csharp EXCLUDE_FROM_ALL)
