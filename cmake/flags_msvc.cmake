# The flags of Visual C++ and clang-cl. compiler.cmake says what the variables are for; some stay empty here.

if(REPACK_SANITIZE)
  message(FATAL_ERROR "REPACK_SANITIZE needs GCC or Clang with their usual flags.")
endif()

# The code narrows numbers without a cast, which is all that the three silenced warnings report.
add_compile_options(/W3 /wd4244 /wd4267 /wd4305 /utf-8 /bigobj /permissive- /EHsc /Zc:__cplusplus)
add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS)
if(REPACK_WERROR)
  add_compile_options(/WX)
endif()

# The error bounds need the default, /fp:precise. Not every /fp flag can be undone by a later one, so those of a
# project that embeds the library are taken out. src/run/float_state.h refuses any that comes another way.
set(float_flag "[-/]fp:[a-z]+-?")
foreach(configuration "" ${CMAKE_BUILD_TYPE} ${CMAKE_CONFIGURATION_TYPES})
  string(TOUPPER "CMAKE_CXX_FLAGS_${configuration}" flags)
  string(REGEX REPLACE "_$" "" flags ${flags})
  string(REGEX REPLACE "${float_flag}" "" ${flags} "${${flags}}")
endforeach()
get_directory_property(options COMPILE_OPTIONS)
string(REGEX REPLACE "${float_flag}" "" options "${options}")
set_directory_properties(PROPERTIES COMPILE_OPTIONS "${options}")
set(REPACK_CGAL_OPTIONS /fp:strict)

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  set(REPACK_FLOAT_OPTIONS /clang:-ffp-contract=off)
  set(REPACK_FUSE_OPTIONS /clang:-ffp-contract=fast)
elseif(MSVC_VERSION LESS 1930)
  message(FATAL_ERROR "Visual C++ 2022 or later is needed: earlier ones fuse multiplies and adds under /fp:precise.")
else()
  # The traditional preprocessor passes __VA_ARGS__ on as one argument, which breaks the table of options.
  # The legacy handling of lambdas wants constants captured.
  add_compile_options(/Zc:preprocessor /Zc:lambda)
  set(REPACK_FUSE_OPTIONS /fp:contract)
endif()

# Both include FMA.
set(REPACK_AVX2_OPTIONS /arch:AVX2)
set(REPACK_AVX512_OPTIONS /arch:AVX512)
