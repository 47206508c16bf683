# The Python binding. The package is staged in python/ of the build, where the tests import it, and packed from there.
if(NOT TARGET repack_cli_objects)
  message(FATAL_ERROR "The Python package holds the command too, so it needs REPACK_BUILD_CLI.")
endif()
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

include(../generator/generate.cmake)
repack_generate(python "${CMAKE_CURRENT_BINARY_DIR}/generated" generated)

# ctypes finds the C API by name, so all of it goes in, and not only what the command refers to.
include(../native.cmake)
repack_add_native(repack_python python command.cpp "repack_*")
target_sources(repack_python PRIVATE $<TARGET_OBJECTS:repack_objects> $<TARGET_OBJECTS:repack_cli_objects>)
target_link_libraries(repack_python PRIVATE repack_verify_rules)
target_include_directories(repack_python PRIVATE "${PROJECT_SOURCE_DIR}/src/cli")
target_compile_definitions(repack_python PRIVATE "REPACK_PYTHON_EXPORT=$<$<BOOL:${WIN32}>:__declspec(dllexport)>")

set(stage "${PROJECT_BINARY_DIR}/python")
file(GLOB sources CONFIGURE_DEPENDS repack/*.py repack/py.typed)
set(notices "${REPACK_LICENSE}" "${PROJECT_SOURCE_DIR}/docs/licences.md")
add_custom_command(OUTPUT "${stage}/LICENSE"
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${stage}"
  COMMAND "${CMAKE_COMMAND}" -E copy_directory "${PROJECT_BINARY_DIR}/natives/python" "${stage}/repack/natives"
  COMMAND "${CMAKE_COMMAND}" -E copy ${sources} ${generated} "${stage}/repack"
  COMMAND "${CMAKE_COMMAND}" -E copy ${notices} "${stage}"
  DEPENDS repack_python ${sources} ${generated} ${notices}
  COMMENT "Staging the Python package"
  VERBATIM)

string(TOLOWER "${CMAKE_SYSTEM_PROCESSOR}" machine)
if(WIN32)
  string(REPLACE "x86_64" "amd64" tag "win_${machine}")
elseif(APPLE)
  set(tag macosx_11_0_${machine})
elseif(REPACK_GLIBC_DIR)
  file(GLOB old_libc "${REPACK_GLIBC_DIR}/lib/*/libc-2.*.so")
  string(REGEX REPLACE ".*libc-2\\.([0-9]+)\\.so" "manylinux_2_\\1_${machine}" tag "${old_libc}")
else()
  string(TOLOWER "${CMAKE_SYSTEM_NAME}_${machine}" tag)
endif()

repack_licences_of("${REPACK_PLATFORM}" spdx)
list(JOIN spdx " AND " licences)
set(wheel "${PROJECT_BINARY_DIR}/packages/repack_disks-${PROJECT_VERSION}-py3-none-${tag}.whl")
add_custom_command(OUTPUT "${wheel}"
  COMMAND "${Python3_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/packaging/repack_wheel.py" "${stage}" ${PROJECT_VERSION}
          ${tag} "${licences}" "${PROJECT_BINARY_DIR}/packages"
  DEPENDS packaging/repack_wheel.py "${stage}/LICENSE"
  COMMENT "Building the wheel"
  VERBATIM)
add_custom_target(repack_wheel ALL DEPENDS "${wheel}")
