# Built by bench/run, and not by default.
find_package(Threads REQUIRED)
add_executable(bench_latency EXCLUDE_FROM_ALL latency.cpp)
target_link_libraries(bench_latency PRIVATE repack::repack Threads::Threads)
