# The target repack_jni, in natives/java/<platform>/. NativeLibrary.java names platforms the same way.

# The headers of the JDK that runs here serve a 64-bit cross-build too: JNI's types have the same sizes there,
# and there is one calling convention.
file(REAL_PATH "${Java_JAVAC_EXECUTABLE}" javac)
cmake_path(SET jdk_include NORMALIZE "${javac}/../../include")
find_path(REPACK_JNI_INCLUDE_DIR jni.h HINTS "${jdk_include}" NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_path(REPACK_JNI_MD_INCLUDE_DIR jni_md.h HINTS "${REPACK_JNI_INCLUDE_DIR}" PATH_SUFFIXES linux win32 darwin
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)

add_library(repack_jni MODULE "${generated}/glue.cpp")
target_include_directories(repack_jni PRIVATE native)
target_include_directories(repack_jni SYSTEM PRIVATE "${REPACK_JNI_INCLUDE_DIR}" "${REPACK_JNI_MD_INCLUDE_DIR}")
# SWIG asks for this of all code that it generates for Java.
target_compile_options(repack_jni PRIVATE -fno-strict-aliasing)
# The empty generator expression keeps a multi-configuration generator from adding a folder.
set_target_properties(repack_jni PROPERTIES
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/natives/java/${REPACK_PLATFORM}$<0:>")

if(REPACK_BINDINGS_SHARED)
  target_link_libraries(repack_jni PRIVATE repack_shared)
else()
  target_link_libraries(repack_jni PRIVATE repack_static)
  if(MINGW)
    target_link_options(repack_jni PRIVATE -static $<$<CONFIG:Release>:-s>)
  elseif(NOT APPLE AND NOT REPACK_SANITIZE)
    target_link_options(repack_jni PRIVATE -static-libstdc++ -static-libgcc $<$<CONFIG:Release>:-s>)
  endif()
endif()

if(WIN32)
  set_target_properties(repack_jni PROPERTIES PREFIX "")
elseif(APPLE)
  set_target_properties(repack_jni PROPERTIES SUFFIX .dylib)
else()
  # The host may hold another repack or C++ library, whose symbols must not mix with these.
  set(version_script "${CMAKE_CURRENT_SOURCE_DIR}/native/exports.map")
  target_link_options(repack_jni PRIVATE "LINKER:--version-script=${version_script}")
  set_target_properties(repack_jni PROPERTIES LINK_DEPENDS "${version_script}")
endif()

install(TARGETS repack_jni LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}/jni" COMPONENT java EXCLUDE_FROM_ALL)
