find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# A GoogleTest program that sees the library's internals, with GoogleMock and RapidCheck at hand.
# Its sources get two string macros: REPACK_SOURCE_DIR, and REPACK_SHARED_DIR, which may be empty.
function(repack_add_gtest name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE repack_objects GTest::gmock GTest::gtest_main rapidcheck)
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_compile_definitions(${name} PRIVATE
    REPACK_SOURCE_DIR="${PROJECT_SOURCE_DIR}" REPACK_SHARED_DIR="${REPACK_SHARED_DIR}")
  # The work is done in the library; optimising the tests' own code would only slow the build.
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)
endfunction()
include(GoogleTest)

foreach(folder core io capi cli project)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt")
    add_subdirectory(${folder})
  endif()
endforeach()
