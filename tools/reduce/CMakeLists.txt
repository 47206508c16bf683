# A client of repack.h, like the command, whose small helpers it shares. It is not installed.
add_library(repack_tiles OBJECT tiles.cpp)
target_include_directories(repack_tiles INTERFACE "${PROJECT_SOURCE_DIR}/tools")

add_executable(repack_reduce
  embedding.cpp graph.cpp main.cpp picture.cpp planarity.cpp reduction.cpp solution.cpp
  "${PROJECT_SOURCE_DIR}/src/cli/platform.cpp")
set_target_properties(repack_reduce PROPERTIES OUTPUT_NAME repack-reduce RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_include_directories(repack_reduce PRIVATE "${PROJECT_SOURCE_DIR}/src/cli")
add_library(repack_boost_graph INTERFACE)
repack_use_headers(repack_boost_graph BOOST boost/version.hpp libboost-dev)
target_link_libraries(repack_reduce PRIVATE repack_static repack_tiles repack_boost_graph)
# Boost.Graph takes long to optimise, and the graphs are small.
set_source_files_properties(planarity.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release,None>:${REPACK_O0}>)
# The macros of windows.h must not reach other sources.
set_source_files_properties("${PROJECT_SOURCE_DIR}/src/cli/platform.cpp" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
