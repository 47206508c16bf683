# The checker of certificates. It links nothing of the library, and has none of its headers on the include path.
add_library(repack_verify_rules STATIC
  cell.cpp certificate.cpp command.cpp curve.cpp layout.cpp lifted_sets.cpp oler.cpp placement.cpp sheet.cpp steps.cpp
  tents.cpp verify.cpp)
add_library(repack_verify_headers INTERFACE)
repack_use_headers(repack_verify_headers BOOST boost/version.hpp libboost-dev)
repack_use_headers(repack_verify_headers FAST_FLOAT fast_float/fast_float.h libfast-float-dev)
repack_use_headers(repack_verify_headers JSON nlohmann/json.hpp nlohmann-json3-dev)
target_link_libraries(repack_verify_rules PUBLIC repack_verify_headers)
target_include_directories(repack_verify_rules INTERFACE ..)
target_compile_definitions(repack_verify_rules PRIVATE REPACK_VERSION="${PROJECT_VERSION}")
if(REPACK_SANITIZE)
  target_compile_definitions(repack_verify_rules PRIVATE REPACK_SANITIZED)
endif()
target_compile_options(repack_verify_rules PRIVATE $<$<CONFIG:Release>:${REPACK_O2}>)
set_target_properties(repack_verify_rules PROPERTIES UNITY_BUILD_BATCH_SIZE 0 POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden)

add_executable(repack_verify main.cpp)
set_target_properties(repack_verify PROPERTIES OUTPUT_NAME repack-verify RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(repack_verify PRIVATE repack_verify_rules)
# The deepest proof needs a larger stack than Windows gives unasked.
if(MINGW)
  target_link_options(repack_verify PRIVATE -municode LINKER:--stack,8388608)
elseif(MSVC)
  target_link_options(repack_verify PRIVATE /STACK:8388608)
endif()
