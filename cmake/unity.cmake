# With CMAKE_UNITY_BUILD, each folder of the library compiles as one file. Most of a small source's time goes to the
# standard library's headers and templates, which are then read and instantiated once for the folder.
#
# CMake keeps a source that has flags of its own apart.

get_target_property(sources repack_objects SOURCES)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
  # These folders are too small to be worth a file each.
  if(folder MATCHES "^src/(model|search|proof|io/drawing)/")
    cmake_path(GET CMAKE_MATCH_1 FILENAME group)
  elseif(folder MATCHES "^src/io/(text|system)$")
    set(group io)
  elseif(group STREQUAL "support")
    set(group run)
  endif()
  set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  if(folder MATCHES "^src/(io|capi)")
    list(APPEND light_groups ${group})
  endif()
endforeach()
list(REMOVE_DUPLICATES light_groups)
set_target_properties(repack_objects PROPERTIES UNITY_BUILD_MODE GROUP)

# The macros of windows.h must not reach the sources that would follow.
if(WIN32)
  set_source_files_properties(src/io/text/code_page.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# Little of a run is spent in these folders, and optimising them fully takes long: far longer if instrumented.
foreach(group IN LISTS light_groups)
  if(REPACK_SANITIZE)
    set(level -Og)
  elseif(group STREQUAL "capi")
    set(level $<$<CONFIG:Release>:${REPACK_O1}>)
  else()
    set(level $<$<CONFIG:Release>:${REPACK_O2}>)
  endif()
  set_source_files_properties("${PROJECT_BINARY_DIR}/CMakeFiles/repack_objects.dir/Unity/unity_${group}_cxx.cxx"
    PROPERTIES COMPILE_OPTIONS "${level}")
endforeach()
