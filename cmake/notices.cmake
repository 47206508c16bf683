# REPACK_LICENSE: the file that goes into every binary package. It has our licence, and then the notices and texts
# that the code compiled in asks for. Those are taken from the build machine, so that they match its headers.

# For package metadata: the licences of the library's code, ours first, and that of a compiler runtime linked into it.
set(REPACK_SPDX MIT LGPL-3.0-or-later MPL-2.0 BSL-1.0 BSD-3-Clause)

# Sets `variable` to the licences of a package that carries native libraries for these platforms. Those also hold GCC's
# runtime, and for Windows that of MinGW-w64.
function(repack_licences_of platforms variable)
  set(licences ${REPACK_SPDX})
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    list(APPEND licences "GPL-3.0-or-later WITH GCC-exception-3.1")
    if(platforms MATCHES "(^|;)win-")
      list(APPEND licences ZPL-2.1)
    endif()
  endif()
  set(${variable} "${licences}" PARENT_SCOPE)
endfunction()

set(REPACK_LICENSE "${PROJECT_BINARY_DIR}/notices/LICENSE")
file(READ LICENSE notices)
string(APPEND notices "\nThese binaries also contain code of CGAL, which is covered by the LGPL 3 or later; of Eigen, whose "
  "source is available\nunder the MPL 2.0 from its project; and of Boost, xsimd, fast_float, nlohmann-json and, in the command, CLI11.\n")

foreach(text doc/libcgal-dev/copyright common-licenses/LGPL-3 common-licenses/GPL-3 doc/libeigen3-dev/copyright
        common-licenses/MPL-2.0 doc/libxsimd-dev/copyright doc/nlohmann-json3-dev/copyright doc/libcli11-dev/copyright
        doc/libfast-float-dev/copyright)
  list(APPEND notice_files "/usr/share/${text}")
endforeach()
if(MINGW OR REPACK_EXTRA_NATIVES)
  list(APPEND notice_files /usr/share/doc/mingw-w64-common/copyright)
endif()
foreach(path IN LISTS notice_files)
  if(EXISTS "${path}")
    file(READ "${path}" text)
    string(APPEND notices "\n======== ${path}\n\n${text}")
  elseif(PROJECT_IS_TOP_LEVEL)
    message(STATUS "${path} is missing: add that text yourself before you ship binaries (see docs/licences.md)")
  endif()
endforeach()

# Debian has this text only within GCC's long copyright file. It ends with the paragraph under that title.
string(REGEX MATCH "^[0-9]+" gcc_version "${CMAKE_CXX_COMPILER_VERSION}")
file(GLOB gcc_copyrights /usr/share/doc/gcc-${gcc_version}-base/copyright /usr/share/doc/gcc-mingw-w64-base/copyright)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND gcc_copyrights)
  list(GET gcc_copyrights 0 path)
  file(READ "${path}" text)
  string(REGEX MATCH "GCC RUNTIME LIBRARY EXCEPTION.*No Weakening of GCC Copyleft\\.\n\n([^\n]+\n)+" text "${text}")
  string(APPEND notices "\n======== GCC's runtime libraries, where they are linked in: the GPL 3 above, and\n\n${text}")
endif()

# Copied only when it differs, so that configuring again rebuilds no package.
file(WRITE "${REPACK_LICENSE}.new" "${notices}")
file(COPY_FILE "${REPACK_LICENSE}.new" "${REPACK_LICENSE}" ONLY_IF_DIFFERENT)
