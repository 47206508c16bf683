find_package(Threads REQUIRED)

# A test in C that sees only repack.h and the library: the shared one, where that is built.
function(repack_add_c_test name)
  add_executable(capi_${name}_test ${name}_test.c ${ARGN})
  target_link_libraries(capi_${name}_test PRIVATE repack::repack Threads::Threads m)
  add_test(NAME capi.${name} COMMAND capi_${name}_test)
  set_tests_properties(capi.${name} PROPERTIES TIMEOUT 600 SKIP_RETURN_CODE 77)
endfunction()

set(names arguments errors instance shapes solve fit shop sizes io host)
# WebAssembly has no threads, no rounding modes and only one locale.
if(NOT EMSCRIPTEN)
  list(APPEND names threads rounding locale)
endif()
foreach(name IN LISTS names)
  repack_add_c_test(${name})
endforeach()

# Few machines have these locales installed, so the test compiles its own. Pashto's decimal mark has two bytes.
find_program(REPACK_LOCALEDEF localedef)
if(REPACK_LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE AND NOT CMAKE_CROSSCOMPILING)
  foreach(locale de_DE ps_AF)
    add_test(NAME capi.make_locale_${locale}
      COMMAND "${REPACK_LOCALEDEF}" -i ${locale} -f UTF-8 "${CMAKE_CURRENT_BINARY_DIR}/${locale}.UTF-8")
    set_tests_properties(capi.make_locale_${locale} PROPERTIES FIXTURES_SETUP locales)
  endforeach()
  set_tests_properties(capi.locale PROPERTIES
    FIXTURES_REQUIRED locales ENVIRONMENT "LOCPATH=${CMAKE_CURRENT_BINARY_DIR}")
endif()

# Linked statically, since a program's operator new does not reach into a DLL.
add_executable(capi_allocation_test allocation_test.c failing_new.cpp)
target_link_libraries(capi_allocation_test PRIVATE repack::static m)
# A solve allocates some 2,000 times and is dozens of times slower under a sanitizer, which so gets a sample.
string(LENGTH "${REPACK_SANITIZE}" sanitized)
target_compile_definitions(capi_allocation_test PRIVATE LATE_STRIDE=$<IF:$<BOOL:${sanitized}>,23,1>)
add_test(NAME capi.allocation COMMAND capi_allocation_test)
set_tests_properties(capi.allocation PROPERTIES TIMEOUT 600)

add_executable(minimal "${PROJECT_SOURCE_DIR}/examples/c/minimal.c")
target_link_libraries(minimal PRIVATE repack::repack)
add_test(NAME capi.example_minimal COMMAND minimal)
set_tests_properties(capi.example_minimal PROPERTIES PASS_REGULAR_EXPRESSION "^disk 0 at [^\n]*\ndisk 1 at [^\n]*\n$")

repack_tests_need_wine()
