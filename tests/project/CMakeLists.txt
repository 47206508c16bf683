# Rules on the project itself.
repack_add_python_test(layers)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  repack_add_python_test(exports "NM=${CMAKE_NM}" "LIBRARY=$<TARGET_FILE:repack_shared>")
  repack_add_python_test(scripts)
endif()
if(CMAKE_EXPORT_COMPILE_COMMANDS)
  repack_add_python_test(licences "COMPILE_COMMANDS=${CMAKE_BINARY_DIR}/compile_commands.json")
endif()
