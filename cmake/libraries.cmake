# The sources compile once, into repack_objects. The static library, the shared one and the unit tests link those.
#
# A folder sets flags for one source with set_source_files_properties(... TARGET_DIRECTORY repack_objects ...).

# The header's ABI number is the shared library's too.
set(header "${PROJECT_SOURCE_DIR}/include_c/repack.h")
file(STRINGS "${header}" abi_line REGEX "^#define REPACK_ABI_VERSION ")
string(REGEX MATCH "[0-9]+" REPACK_ABI_VERSION "${abi_line}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")

add_library(repack_objects OBJECT)
set_target_properties(repack_objects PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(repack_objects PUBLIC src include_c)
# Microsoft's tools cannot take export directives out of the static library, so there repack.def names the exports.
if(NOT MSVC)
  target_compile_definitions(repack_objects PRIVATE REPACK_BUILDING)
endif()
target_compile_options(repack_objects PUBLIC "$<$<COMPILE_LANGUAGE:CXX>:${REPACK_FLOAT_OPTIONS}>")
target_link_libraries(repack_objects PUBLIC repack_dependencies)

add_library(repack_static STATIC $<TARGET_OBJECTS:repack_objects>)
if(EMSCRIPTEN)
  set(possible_kinds static)
  set_target_properties(repack_objects PROPERTIES POSITION_INDEPENDENT_CODE OFF)
else()
  set(possible_kinds static shared)
  add_library(repack_shared SHARED $<TARGET_OBJECTS:repack_objects>)
endif()
foreach(kind IN LISTS possible_kinds)
  add_library(repack::${kind} ALIAS repack_${kind})
  set_target_properties(repack_${kind} PROPERTIES OUTPUT_NAME repack EXPORT_NAME ${kind} LINKER_LANGUAGE CXX)
  target_include_directories(repack_${kind} INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include_c>")
  target_link_libraries(repack_${kind} PRIVATE Threads::Threads ${REPACK_ICONV})
endforeach()
target_compile_definitions(repack_static INTERFACE REPACK_STATIC)

# REPACK_KINDS: the libraries that are built and installed. The other one is still built for a target that links it.
if(EMSCRIPTEN)
  set(REPACK_KINDS static)
elseif("${BUILD_SHARED_LIBS}" STREQUAL "")
  set(REPACK_KINDS shared static)
elseif(BUILD_SHARED_LIBS)
  set(REPACK_KINDS shared)
  set_target_properties(repack_static PROPERTIES EXCLUDE_FROM_ALL ON)
else()
  set(REPACK_KINDS static)
  set_target_properties(repack_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
list(GET REPACK_KINDS 0 REPACK_DEFAULT_KIND)
add_library(repack::repack ALIAS repack_${REPACK_DEFAULT_KIND})

# What the C++ compiler links by itself and the C compiler does not. A C program needs it beside the static library.
set(REPACK_CXX_RUNTIME ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(REMOVE_ITEM REPACK_CXX_RUNTIME ${CMAKE_C_IMPLICIT_LINK_LIBRARIES} gcc_s)
list(REMOVE_DUPLICATES REPACK_CXX_RUNTIME)
foreach(library IN LISTS REPACK_CXX_RUNTIME)
  target_link_libraries(repack_static INTERFACE "$<$<LINK_LANGUAGE:C>:${library}>")
endforeach()

if(NOT TARGET repack_shared)
  return()
endif()
set_target_properties(repack_shared PROPERTIES
  VERSION ${REPACK_ABI_VERSION}.${PROJECT_VERSION_MINOR}.${PROJECT_VERSION_PATCH}
  SOVERSION ${REPACK_ABI_VERSION})
if(MSVC)
  # The DLL's import library is repack.lib, and the command's symbols are in repack.pdb.
  set_target_properties(repack_static PROPERTIES OUTPUT_NAME repack_static)
  set_target_properties(repack_shared PROPERTIES PDB_NAME repack_shared)
elseif(WIN32)
  set_target_properties(repack_shared PROPERTIES PREFIX "")
  # The objects' export directives would make whatever links the static library export the API as well.
  add_custom_command(TARGET repack_static POST_BUILD VERBATIM
    COMMAND "${CMAKE_OBJCOPY}" --remove-section=.drectve "$<TARGET_FILE:repack_static>")
  # A DLL that marks no exports gets all its symbols exported, the library's internals among them.
  target_link_options(repack_static INTERFACE "LINKER:--exclude-libs,librepack.a")
elseif(APPLE)
  target_link_options(repack_shared PRIVATE "LINKER:-exported_symbol,_repack_*")
else()
  # Hidden visibility alone still exports the standard library's template instances.
  set(version_script "${CMAKE_CURRENT_LIST_DIR}/exports.map")
  target_link_options(repack_shared PRIVATE "LINKER:--version-script=${version_script}")
  set_target_properties(repack_shared PROPERTIES LINK_DEPENDS "${version_script}")
endif()
