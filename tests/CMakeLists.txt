find_package(Python3 3.9 QUIET COMPONENTS Interpreter)

# The test <folder>.<name>: the unittest module test_<name>.py, run with the environment NAME=VALUE... that follows.
function(repack_add_python_test name)
  get_filename_component(folder "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
  add_test(NAME ${folder}.${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(${folder}.${name} PROPERTIES
    ENVIRONMENT "${ARGN}" LABELS ${folder} TIMEOUT 900 SKIP_REGULAR_EXPRESSION "OK \\(skipped=")
endfunction()

include(windows/wine.cmake)
if(EMSCRIPTEN)
  # Under node, the tests use the machine's own files. They are linked without binaryen's slow optimiser.
  add_link_options(-sNODERAWFS -sEXIT_RUNTIME -O1 -sASSERTIONS=0 -Wno-version-check)
endif()

# Debian has no GoogleTest for Windows, and the other folders' tests use POSIX.
if(WIN32 AND Python3_FOUND)
  add_subdirectory(capi)
  add_subdirectory(windows)
  return()
endif()

if(REPACK_GOOGLETEST_SOURCE)
  include(googletest.cmake)
else()
  find_package(GTest CONFIG QUIET)
endif()

# The library and the command build without the test tools, but ctest must not then look like a pass.
if(NOT TARGET GTest::gmock OR NOT Python3_FOUND)
  set(advice "The tests need GoogleTest, GoogleMock and Python 3: run scripts/test, or install them.")
  message(STATUS "${advice}")
  add_test(NAME test_tools_are_installed COMMAND "${CMAKE_COMMAND}" -E echo "${advice}")
  set_tests_properties(test_tools_are_installed PROPERTIES WILL_FAIL ON)
  return()
endif()

include(GoogleTest)

# A GoogleTest program that sees the library's internals, with GoogleMock at hand.
# Its sources get two string macros: REPACK_SOURCE_DIR, and REPACK_SHARED_DIR, which may be empty.
function(repack_add_gtest name)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name} PRIVATE repack_objects GTest::gmock GTest::gtest_main)
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/tests")
  target_compile_definitions(${name} PRIVATE
    REPACK_SOURCE_DIR="${PROJECT_SOURCE_DIR}" REPACK_SHARED_DIR="${REPACK_SHARED_DIR}")
  # The work is done in the library; optimising the tests' own code would only slow the build.
  if(REPACK_SANITIZE)
    target_compile_options(${name} PRIVATE -O0)
  else()
    target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-O1>)
  endif()
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 600)
endfunction()

# One program tests all these folders, so that the headers that they share are compiled once.
repack_add_gtest(core_test
  support/knapsack_test.cpp support/number_text_test.cpp run/processors_test.cpp run/run_test.cpp
  geometry/arcs_test.cpp geometry/edge_test.cpp geometry/points_test.cpp geometry/polygon_test.cpp
  geometry/rounding_test.cpp geometry/wall_map_test.cpp model/incumbent_test.cpp model/shape_test.cpp model/order_test.cpp model/verify_test.cpp
  energy/minimiser_test.cpp energy/portable_kernels.cpp
  search/heuristics_test.cpp search/patterns_test.cpp search/repacking_test.cpp
  solve/fit_test.cpp
  solve/fit_order_test.cpp
  solve/order_test.cpp
  solve/limits_test.cpp solve/matching_test.cpp solve/offcut_test.cpp solve/plan_test.cpp solve/rows_test.cpp solve/shaped_sheets_test.cpp solve/solve_test.cpp
  solve/plan_order_test.cpp solve/steps_test.cpp solve/verdict_test.cpp)
# A kernel is too slow unoptimised.
set_source_files_properties(energy/portable_kernels.cpp PROPERTIES COMPILE_OPTIONS -O2)

if(EMSCRIPTEN)
  add_executable(untold_rounding_test geometry/rounding_test.cpp ../src/geometry/predicates.cpp)
  target_include_directories(untold_rounding_test PRIVATE ../src)
  target_compile_options(untold_rounding_test PRIVATE -UCGAL_ALWAYS_ROUND_TO_NEAREST -O1)
  target_link_libraries(untold_rounding_test PRIVATE repack_dependencies GTest::gtest_main)
  add_test(NAME Rounding.NeverDecidesASignUntold COMMAND untold_rounding_test)
endif()

foreach(folder proof verify io capi)
  add_subdirectory(${folder})
endforeach()
# The other tests start the programs themselves, and know of no emulator.
if(CMAKE_CROSSCOMPILING)
  return()
endif()
foreach(folder cli project bindings promises)
  add_subdirectory(${folder})
endforeach()
if(NOT REPACK_FUZZ)
  add_subdirectory(fuzz)
endif()
add_subdirectory(windows EXCLUDE_FROM_ALL)
