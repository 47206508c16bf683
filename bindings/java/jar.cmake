# The target repack_jar: packages/repack-<version>.jar and its Javadoc jar. They need nothing but the JDK.

set(contents "${CMAKE_CURRENT_BINARY_DIR}/jar")
set(pages "${CMAKE_CURRENT_BINARY_DIR}/javadoc")
set(carried "${contents}/repack/natives")
set(copy_natives "")
set(natives "")
set(spdx MIT)
if(NOT REPACK_BINDINGS_SHARED)
  set(platforms "${REPACK_PLATFORM}")
  foreach(folder IN LISTS REPACK_EXTRA_NATIVES)
    cmake_path(ABSOLUTE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
    file(GLOB found CONFIGURE_DEPENDS "${folder}/natives/java/*/*")
    if(NOT found)
      message(FATAL_ERROR "REPACK_EXTRA_NATIVES names ${folder}, which has nothing in natives/java. Build it first.")
    endif()
    list(APPEND natives ${found})
    file(GLOB others RELATIVE "${folder}/natives/java" "${folder}/natives/java/*")
    list(APPEND platforms ${others})
    list(APPEND copy_natives COMMAND "${CMAKE_COMMAND}" -E copy_directory "${folder}/natives/java" "${carried}")
  endforeach()
  repack_licences_of("${platforms}" spdx)
  list(APPEND natives repack_jni)
  list(APPEND copy_natives
    COMMAND "${CMAKE_COMMAND}" -E copy_directory "${PROJECT_BINARY_DIR}/natives/java" "${carried}")
endif()

# A manifest's lines are short, and one that starts with a blank goes on from the last.
list(JOIN spdx " AND\n  " manifest_licences)
configure_file(MANIFEST.MF.in MANIFEST.MF @ONLY)
list(TRANSFORM spdx REPLACE "^.+$" "    <license><name>\\0</name></license>" OUTPUT_VARIABLE pom_licences)
list(JOIN pom_licences "\n" pom_licences)
configure_file(pom.xml.in pom.xml @ONLY)
set(pom "${CMAKE_CURRENT_BINARY_DIR}/pom.xml")
set(meta_files "${CMAKE_CURRENT_BINARY_DIR}/MANIFEST.MF" "${REPACK_LICENSE}" "${PROJECT_SOURCE_DIR}/docs/licences.md")

file(GLOB sources CONFIGURE_DEPENDS src/main/java/repack/*.java)
list(APPEND sources ${generated_java} ${raw_layer})
set(jar "${PROJECT_BINARY_DIR}/packages/repack-${PROJECT_VERSION}.jar")
set(javadoc_jar "${PROJECT_BINARY_DIR}/packages/repack-${PROJECT_VERSION}-javadoc.jar")
set(zip -P "${CMAKE_CURRENT_SOURCE_DIR}/zip.cmake")

# Each starts from an empty folder, so that nothing stale is packed.
add_custom_command(OUTPUT "${jar}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${contents}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${pom}" "${contents}/META-INF/maven/repack/repack/pom.xml"
  COMMAND "${CMAKE_COMMAND}" -E copy ${meta_files} "${contents}/META-INF"
  ${copy_natives}
  COMMAND "${Java_JAVAC_EXECUTABLE}" --release 11 -encoding UTF-8 -g -parameters -d "${contents}" ${sources}
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${contents}" "-DJAR=${jar}" ${zip}
  DEPENDS zip.cmake "${pom}" ${meta_files} ${sources} ${natives}
  COMMENT "Building the jar"
  VERBATIM)
add_custom_command(OUTPUT "${javadoc_jar}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${pages}"
  COMMAND "${Java_JAVADOC_EXECUTABLE}" --release 11 -encoding UTF-8 -quiet -notimestamp -Xdoclint:all,-missing
          -doctitle "repack ${PROJECT_VERSION}" -bottom "The repack authors. MIT licence." -d "${pages}" ${sources}
  COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${pages}" "-DJAR=${javadoc_jar}" ${zip}
  DEPENDS zip.cmake ${sources}
  COMMENT "Building the Javadoc jar"
  VERBATIM)
add_custom_target(repack_jar ALL DEPENDS "${jar}" "${javadoc_jar}")
add_dependencies(repack_jar repack_jni)
set_target_properties(repack_jar PROPERTIES JAR_FILE "${jar}")

install(FILES "${jar}" DESTINATION "${CMAKE_INSTALL_DATADIR}/java" RENAME repack.jar COMPONENT java EXCLUDE_FROM_ALL)
