# Builds packages/Repack.<version>.nupkg.

set(package "${PROJECT_BINARY_DIR}/packages/Repack.${PROJECT_VERSION}.nupkg")
file(GLOB package_inputs CONFIGURE_DEPENDS package/*)

set(builds "")
set(platforms "${REPACK_PLATFORM}")
foreach(build IN LISTS REPACK_EXTRA_NATIVES)
  get_filename_component(build "${build}" ABSOLUTE BASE_DIR "${PROJECT_SOURCE_DIR}")
  file(GLOB natives CONFIGURE_DEPENDS "${build}/natives/csharp/*/*")
  file(GLOB carried RELATIVE "${build}/natives/csharp" "${build}/natives/csharp/*")
  list(APPEND platforms ${carried})
  list(APPEND builds "${build}")
  list(APPEND package_inputs ${natives})
endforeach()
# Last, so that this build's library wins over another of the same platform.
list(APPEND builds "${PROJECT_BINARY_DIR}")

repack_licences_of("${platforms}" spdx)
list(JOIN spdx " AND " licences)
configure_file(package/Repack.nuspec.in Repack.nuspec @ONLY)

add_custom_command(OUTPUT "${package}"
  COMMAND "${CMAKE_COMMAND}" "-DPACKAGE=${package}" "-DMANAGED=${assembly};${assembly_docs}" "-DBUILDS=${builds}"
          "-DLICENSE=${REPACK_LICENSE}" -P "${CMAKE_CURRENT_SOURCE_DIR}/package/pack.cmake"
  DEPENDS "${assembly}" repack_csharp "${CMAKE_CURRENT_BINARY_DIR}/Repack.nuspec" "${REPACK_LICENSE}"
          ${package_inputs}
  VERBATIM)
add_custom_target(repack_csharp_package ALL DEPENDS "${package}")
add_dependencies(repack_csharp_package repack_csharp_assembly)
