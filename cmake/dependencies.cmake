# The library's dependencies, as the target repack_dependencies. All but threads and iconv are headers only.
#
# They are found by a header, not by their CMake packages: CGAL's would link GMP and set flags for every source.

# Adds the folder that holds `header` to `target`. The cache variable REPACK_<name>_INCLUDE_DIR overrides the search.
# A toolchain file may set REPACK_HOST_INCLUDE_DIR to borrow these headers from the machine that builds.
function(repack_use_headers target name header debian_package)
  if(REPACK_HOST_INCLUDE_DIR)
    find_path(REPACK_${name}_INCLUDE_DIR "${header}" PATHS "${REPACK_HOST_INCLUDE_DIR}" PATH_SUFFIXES eigen3
              NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
  endif()
  find_path(REPACK_${name}_INCLUDE_DIR "${header}" PATH_SUFFIXES eigen3)
  if(NOT REPACK_${name}_INCLUDE_DIR)
    message(FATAL_ERROR "${header} was not found. Install it (Debian: ${debian_package}), "
                        "or set REPACK_${name}_INCLUDE_DIR.")
  endif()
  set(folder "${REPACK_${name}_INCLUDE_DIR}")
  if(REPACK_HOST_INCLUDE_DIR)
    # The host's C library lies in the same folder and would hide the target's, so the compiler sees only a link.
    string(REGEX MATCH "^[^/]+" library "${header}")
    set(links "${PROJECT_BINARY_DIR}/host_include")
    file(MAKE_DIRECTORY "${links}")
    file(CREATE_LINK "${folder}/${library}" "${links}/${library}" SYMBOLIC)
    set(folder "${links}")
  endif()
  target_include_directories(${target} SYSTEM INTERFACE "${folder}")
endfunction()

find_package(Threads REQUIRED)

# The library that holds iconv, where the C library does not, as on macOS. Windows decodes code pages itself.
set(REPACK_ICONV "")
if(NOT WIN32)
  find_package(Iconv REQUIRED)
  if(NOT Iconv_IS_BUILT_IN)
    set(REPACK_ICONV Iconv::Iconv)
  endif()
endif()

add_library(repack_dependencies INTERFACE)
repack_use_headers(repack_dependencies BOOST boost/version.hpp libboost-dev)
repack_use_headers(repack_dependencies CGAL CGAL/Interval_nt.h libcgal-dev)
repack_use_headers(repack_dependencies EIGEN Eigen/Core libeigen3-dev)
repack_use_headers(repack_dependencies FAST_FLOAT fast_float/fast_float.h libfast-float-dev)
repack_use_headers(repack_dependencies JSON nlohmann/json.hpp nlohmann-json3-dev)
repack_use_headers(repack_dependencies XSIMD xsimd/xsimd.hpp libxsimd-dev)
target_compile_definitions(repack_dependencies INTERFACE CGAL_DISABLE_GMP EIGEN_MPL2_ONLY)
if(EMSCRIPTEN)
  # WebAssembly has no rounding modes, so CGAL must widen each interval by one step instead. Boost 1.74 would use
  # std::unary_function, which this C++ library no longer has.
  target_compile_definitions(repack_dependencies INTERFACE CGAL_ALWAYS_ROUND_TO_NEAREST BOOST_NO_CXX98_FUNCTION_BASE)
endif()
target_link_libraries(repack_dependencies INTERFACE Threads::Threads ${REPACK_ICONV})
