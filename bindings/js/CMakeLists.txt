# The engine of the npm package: the C API as one WebAssembly module, and the TypeScript that is generated from the
# header. Both go into generated/, from where build.mjs bundles them.
if(NOT EMSCRIPTEN)
  message(FATAL_ERROR "The binding js needs the toolchain cmake/wasm.cmake; scripts/package js sets that up.")
endif()

include(../generator/generate.cmake)
set(generated "${CMAKE_CURRENT_SOURCE_DIR}/generated")
repack_generate(js "${generated}" sources)

file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_executable(repack_engine "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
target_link_libraries(repack_engine PRIVATE repack_static)
set_target_properties(repack_engine PROPERTIES OUTPUT_NAME engine SUFFIX .cjs RUNTIME_OUTPUT_DIRECTORY "${generated}"
  LINK_DEPENDS "${generated}/exports.txt")
# The package hands the compiled module to its workers itself, so the loader needs neither files nor the network.
target_link_options(repack_engine PRIVATE -O2 -Wno-version-check --no-entry "-sEXPORTED_FUNCTIONS=@${generated}/exports.txt"
  -sEXPORTED_RUNTIME_METHODS=HEAPU8,addFunction,removeFunction -sALLOW_TABLE_GROWTH -sMODULARIZE
  -sENVIRONMENT=web,worker -sINCOMING_MODULE_JS_API=instantiateWasm -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)

# The module also has Emscripten's runtime, its C library and its C++ library.
file(READ "${REPACK_LICENSE}" notices)
foreach(path LICENSE system/lib/libc/musl/COPYRIGHT system/lib/libcxx/LICENSE.TXT)
  file(READ "${EMSCRIPTEN_ROOT_PATH}/${path}" text)
  string(APPEND notices "\n======== emscripten/${path}\n\n${text}")
endforeach()
file(WRITE "${generated}/LICENSE" "${notices}")
