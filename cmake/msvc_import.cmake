# REPACK_MSVC_FILES: what Visual C++ needs to link repack.dll. repack.def lists the header's functions, and repack.lib
# is the import library.

file(READ "${PROJECT_SOURCE_DIR}/include_c/repack.h" declarations)
string(REGEX MATCHALL "\nREPACK_API [^(;]*\\(" functions "${declarations}")
list(TRANSFORM functions REPLACE "^.*[ *\n](repack_[a-z0-9_]+)\\($" "  \\1")
list(JOIN functions "\n" functions)
set(definitions "${PROJECT_BINARY_DIR}/repack.def")
file(CONFIGURE OUTPUT "${definitions}" CONTENT "LIBRARY repack.dll\nEXPORTS\n${functions}\n" NEWLINE_STYLE CRLF)
set(REPACK_MSVC_FILES "${definitions}")

# Microsoft's linker makes the import library along with the DLL.
if(MSVC)
  target_sources(repack_shared PRIVATE "${definitions}")
  return()
endif()

# LLVM's tool writes the short import records that Microsoft's own does; GNU's writes stubs of its own design.
find_program(REPACK_LLVM_DLLTOOL llvm-dlltool)
if(REPACK_LLVM_DLLTOOL)
  set(import_library "${PROJECT_BINARY_DIR}/repack.lib")
  set(machine i386:x86-64)
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
    set(machine arm64)
  elseif(CMAKE_SIZEOF_VOID_P EQUAL 4)
    set(machine i386)
  endif()
  add_custom_command(OUTPUT "${import_library}"
    COMMAND "${REPACK_LLVM_DLLTOOL}" -m ${machine} -d "${definitions}" -l "${import_library}"
    DEPENDS "${definitions}"
    VERBATIM)
  add_custom_target(repack_import_library ALL DEPENDS "${import_library}")
  list(APPEND REPACK_MSVC_FILES "${import_library}")
else()
  message(STATUS "llvm-dlltool (Debian: llvm) is missing: make repack.lib with `lib /def:repack.def /machine:x64`")
endif()
