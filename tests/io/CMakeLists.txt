repack_add_gtest(io_tests
  drawing/arc_fitting_test.cpp
  drawing/as_drawn_test.cpp
  json/reader_test.cpp
  json/writer_test.cpp
  several_sizes_test.cpp)
# These need pipes, threads and resource limits. The npm package, which is all that WebAssembly is for, opens no file.
if(NOT EMSCRIPTEN)
  target_sources(io_tests PRIVATE system/file_test.cpp)
endif()
repack_add_gtest(sizes_io_tests sizes/drawings_test.cpp sizes/order_reader_test.cpp)
