# The target repack_jar: Maven makes packages/repack-<version>.jar and its Javadoc jar.
find_program(REPACK_MAVEN mvn REQUIRED)
find_path(REPACK_MAVEN_REPOSITORY org/apache/maven/plugins/maven-jar-plugin PATHS /usr/share/maven-repo
          NO_DEFAULT_PATH DOC "A folder with Maven's plugins. Without one, Maven downloads them")

set(maven "${REPACK_MAVEN}" --batch-mode --quiet)
if(REPACK_MAVEN_REPOSITORY)
  configure_file(settings.xml.in settings.xml @ONLY)
  list(APPEND maven --settings "${CMAKE_CURRENT_BINARY_DIR}/settings.xml" --offline -Daether.offline.protocols=file)
endif()

set(work "${CMAKE_CURRENT_BINARY_DIR}/maven")
set(carried "${work}/resources/repack/natives")
set(copy_natives "")
set(natives "")
if(NOT REPACK_BINDINGS_SHARED)
  foreach(folder IN LISTS REPACK_EXTRA_NATIVES)
    cmake_path(ABSOLUTE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
    file(GLOB found CONFIGURE_DEPENDS "${folder}/natives/java/*/*")
    if(NOT found)
      message(FATAL_ERROR "REPACK_EXTRA_NATIVES names ${folder}, which has nothing in natives/java. Build it first.")
    endif()
    list(APPEND natives ${found})
    list(APPEND copy_natives COMMAND "${CMAKE_COMMAND}" -E copy_directory "${folder}/natives/java" "${carried}")
  endforeach()
  list(APPEND natives repack_jni)
  list(APPEND copy_natives
    COMMAND "${CMAKE_COMMAND}" -E copy_directory "${PROJECT_BINARY_DIR}/natives/java" "${carried}")
endif()

file(GLOB sources CONFIGURE_DEPENDS src/main/java/repack/*.java)
set(licences "${REPACK_LICENSE}" "${PROJECT_SOURCE_DIR}/docs/licences.md")
set(jar "${PROJECT_BINARY_DIR}/packages/repack-${PROJECT_VERSION}.jar")
set(javadoc_jar "${PROJECT_BINARY_DIR}/packages/repack-${PROJECT_VERSION}-javadoc.jar")
# It starts from an empty folder, so that no stale class or library is packed. The goals are named because the
# `package` phase would need a test plugin too, and CTest runs the tests.
add_custom_command(OUTPUT "${jar}" "${javadoc_jar}"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${work}"
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${work}/resources/META-INF"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${CMAKE_CURRENT_SOURCE_DIR}/src/main/java" "${work}/sources"
  COMMAND "${CMAKE_COMMAND}" -E copy ${generated_java} "${work}/sources/repack"
  COMMAND "${CMAKE_COMMAND}" -E copy ${licences} "${work}/resources/META-INF"
  ${copy_natives}
  COMMAND ${maven} --file "${CMAKE_CURRENT_SOURCE_DIR}/pom.xml" "-Drevision=${PROJECT_VERSION}"
          "-Drepack.work=${work}" resources:resources compiler:compile jar:jar javadoc:jar
  COMMAND "${CMAKE_COMMAND}" -E copy "${work}/target/repack.jar" "${jar}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${work}/target/repack-javadoc.jar" "${javadoc_jar}"
  DEPENDS pom.xml ${sources} ${generated_java} ${natives} ${licences}
  COMMENT "Building the jar with Maven"
  VERBATIM)
add_custom_target(repack_jar ALL DEPENDS "${jar}")
add_dependencies(repack_jar repack_jni)
set_target_properties(repack_jar PROPERTIES JAR_FILE "${jar}")

install(FILES "${jar}" DESTINATION "${CMAKE_INSTALL_DATADIR}/java" RENAME repack.jar COMPONENT java EXCLUDE_FROM_ALL)
