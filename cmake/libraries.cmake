# The sources compile once, into repack_objects. The static library, the shared one and the unit tests link those.
#
# A folder sets flags for one source with set_source_files_properties(... TARGET_DIRECTORY repack_objects ...).

# Rises when a change to repack.h breaks programs that were built against the earlier one.
set(REPACK_ABI_VERSION 1)

add_library(repack_objects OBJECT)
set_target_properties(repack_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(repack_objects PUBLIC src include_c)
target_compile_definitions(repack_objects PRIVATE REPACK_BUILDING)
# A fused multiply-add rounds differently, which would void the error bounds of the floating-point filters.
target_compile_options(repack_objects PUBLIC
  $<$<COMPILE_LANGUAGE:CXX>:-ffp-contract=off>
  $<$<COMPILE_LANGUAGE:CXX>:-fno-math-errno>)
target_link_libraries(repack_objects PUBLIC repack_dependencies)

add_library(repack_static STATIC $<TARGET_OBJECTS:repack_objects>)
add_library(repack_shared SHARED $<TARGET_OBJECTS:repack_objects>)
foreach(kind static shared)
  add_library(repack::${kind} ALIAS repack_${kind})
  set_target_properties(repack_${kind} PROPERTIES OUTPUT_NAME repack LINKER_LANGUAGE CXX)
  target_include_directories(repack_${kind} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include_c>")
  target_link_libraries(repack_${kind} PRIVATE Threads::Threads)
endforeach()
target_compile_definitions(repack_static INTERFACE REPACK_STATIC)

set_target_properties(repack_shared PROPERTIES
  VERSION ${REPACK_ABI_VERSION}.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH}
  SOVERSION ${REPACK_ABI_VERSION})
if(WIN32)
  set_target_properties(repack_shared PROPERTIES PREFIX "")
elseif(APPLE)
  target_link_options(repack_shared PRIVATE "LINKER:-exported_symbol,_repack_*")
else()
  # Hidden visibility alone still exports the standard library's template instances.
  set(version_script "${CMAKE_CURRENT_LIST_DIR}/exports.map")
  target_link_options(repack_shared PRIVATE "LINKER:--version-script=${version_script}")
  set_target_properties(repack_shared PROPERTIES LINK_DEPENDS "${version_script}")
endif()
