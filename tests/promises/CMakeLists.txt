# What every release in releases/ promised still holds. See docs/compatibility.md.

# The records hold the width of a pointer.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
  repack_add_python_test(abi)
endif()

if(TARGET repack_cli)
  repack_add_python_test(commands "REPACK=$<TARGET_FILE:repack_cli>" "HAS_REDUCE=$<TARGET_EXISTS:repack_reduce>")
  repack_add_python_test(files "REPACK=$<TARGET_FILE:repack_cli>")
endif()

repack_add_python_test(javascript)
if(TARGET repack_jar)
  get_target_property(jar repack_jar JAR_FILE)
  repack_add_python_test(java "JAVA=${Java_JAVA_EXECUTABLE}" "JAR=${jar}")
endif()
if(TARGET repack_csharp_assembly)
  repack_add_python_test(csharp "MCS=${REPACK_MCS}" "MONO=${REPACK_MONO}"
                         "ASSEMBLY=${PROJECT_BINARY_DIR}/csharp/Repack.Net.dll")
endif()
if(TARGET repack_wheel)
  repack_add_python_test(python "STAGE=${PROJECT_BINARY_DIR}/python")
endif()
if(TARGET repack_ruby)
  repack_add_python_test(ruby "RUBY=${Ruby_EXECUTABLE}" "EXTENSION=${PROJECT_BINARY_DIR}/bindings/ruby/lib")
endif()
