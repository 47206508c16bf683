# A cross-build runs its test programs under Wine, in a prefix inside the build folder.

if(WIN32 AND CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  set(CMAKE_CROSSCOMPILING_EMULATOR "${CMAKE_CURRENT_LIST_DIR}/wine.sh" "${PROJECT_BINARY_DIR}/wine")
  add_test(NAME wine.start COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} start)
  add_test(NAME wine.stop COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} stop)
  set_tests_properties(wine.start PROPERTIES FIXTURES_SETUP wine TIMEOUT 600)
  set_tests_properties(wine.stop PROPERTIES FIXTURES_CLEANUP wine TIMEOUT 600)
endif()

# Makes the tests that this folder has added so far wait for the prefix, where there is one.
function(repack_tests_need_wine)
  get_directory_property(tests TESTS)
  set_property(TEST ${tests} APPEND PROPERTY FIXTURES_REQUIRED wine)
endfunction()
