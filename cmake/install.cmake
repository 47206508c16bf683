# What cmake --install puts under the prefix. Installed files find each other by relative paths, so it can be moved.

include(CMakePackageConfigHelpers)

# A command that links the shared library needs it installed, whichever kind was asked for.
set(libraries ${REPACK_KINDS})
if(REPACK_BUILD_CLI AND REPACK_CLI_SHARED AND NOT shared IN_LIST libraries)
  list(APPEND libraries shared)
endif()
list(TRANSFORM libraries PREPEND repack_)
install(TARGETS ${libraries} EXPORT repack INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES include_c/repack.h TYPE INCLUDE)
install(FILES "${REPACK_LICENSE}" docs/licences.md TYPE DOC)

if(WIN32 AND shared IN_LIST REPACK_KINDS)
  install(FILES ${REPACK_MSVC_FILES} TYPE LIB)
endif()

if(REPACK_BUILD_CLI)
  install(TARGETS repack_cli repack_verify)
  install(FILES man/repack.1 man/repack-verify.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  # The loader searches the system's own folders unasked, and distributions forbid a run path to them.
  if(REPACK_CLI_SHARED AND NOT CMAKE_INSTALL_FULL_LIBDIR IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
    file(RELATIVE_PATH bin_to_lib "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
    set_property(TARGET repack_cli APPEND PROPERTY INSTALL_RPATH
      "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${bin_to_lib}")
  endif()
endif()

# find_package(repack)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/repack")
write_basic_package_version_file(repack-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT repack NAMESPACE repack:: FILE repack-targets.cmake DESTINATION "${package_dir}")
configure_file(cmake/repack-config.cmake.in repack-config.cmake @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/repack-config.cmake" "${PROJECT_BINARY_DIR}/repack-config-version.cmake"
        DESTINATION "${package_dir}")

# pkg-config
file(RELATIVE_PATH pc_prefix "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" pc_prefix "${pc_prefix}")
file(RELATIVE_PATH pc_libdir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH pc_includedir "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(TRANSFORM REPACK_CXX_RUNTIME PREPEND -l REGEX "^[^-/]" OUTPUT_VARIABLE pc_private)
if(REPACK_ICONV)
  list(APPEND pc_private -liconv)
endif()
list(APPEND pc_private -pthread)
list(JOIN pc_private " " pc_private)
# With no shared library, every program needs what only a static link otherwise does.
set(pc_libs "-lrepack")
if(NOT repack_shared IN_LIST libraries)
  string(APPEND pc_libs " ${pc_private}")
  set(pc_private "")
endif()
configure_file(pkgconfig/repack.pc.in repack.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/repack.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
