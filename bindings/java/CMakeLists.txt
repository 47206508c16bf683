# The Java binding: SWIG's glue, its native library, and the jar.
find_package(SWIG 4.0 REQUIRED)
find_package(Java 11 REQUIRED COMPONENTS Development)

set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")
set(generated_java "${generated}/Raw.java" "${generated}/RawJNI.java")
add_custom_command(OUTPUT "${generated}/glue.cpp" ${generated_java}
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${generated}"
  COMMAND "${SWIG_EXECUTABLE}" -c++ -java -Werror -package repack "-I${PROJECT_SOURCE_DIR}/include_c"
          -outdir "${generated}" -o "${generated}/glue.cpp" "${CMAKE_CURRENT_SOURCE_DIR}/native/repack.i"
  DEPENDS native/repack.i "${PROJECT_SOURCE_DIR}/include_c/repack.h"
  COMMENT "Generating the Java glue"
  VERBATIM)

include(native.cmake)
if(NOT CMAKE_CROSSCOMPILING)
  include(jar.cmake)
endif()
