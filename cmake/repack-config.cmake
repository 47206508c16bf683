# Read by find_package(repack). Defines repack::shared and repack::static.

include(CMakeFindDependencyMacro)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/repack-targets.cmake")
