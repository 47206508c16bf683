# All but main() is a library of objects, which the Python package links too.
add_library(repack_cli_objects OBJECT
  command.cpp failure.cpp messages.cpp numbers.cpp parts.cpp platform.cpp
  commands/backup.cpp
  commands/check.cpp commands/convert.cpp commands/interrupt.cpp commands/output.cpp commands/plan.cpp commands/solve.cpp
  flags/command_line.cpp flags/input.cpp flags/lengths.cpp flags/option_flags.cpp flags/order.cpp flags/shapes.cpp
  report/check_summary.cpp report/json.cpp report/parts_summary.cpp
  report/answer.cpp report/plan_summary.cpp report/progress_bar.cpp report/sheet_summary.cpp report/summary.cpp report/work_summary.cpp)
add_executable(repack_cli main.cpp)
set_target_properties(repack_cli PROPERTIES OUTPUT_NAME repack RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

add_library(repack_cli11 INTERFACE)
repack_use_headers(repack_cli11 CLI11 CLI/App.hpp libcli11-dev)
add_library(repack_fast_float INTERFACE)
repack_use_headers(repack_fast_float FAST_FLOAT fast_float/fast_float.h libfast-float-dev)
add_library(repack_json INTERFACE)
repack_use_headers(repack_json JSON nlohmann/json.hpp nlohmann-json3-dev)

# src/ is not on the include path, so the command can use no more of the library than repack.h offers.
target_include_directories(repack_cli_objects PUBLIC .)
target_link_libraries(repack_cli_objects PUBLIC $<IF:$<BOOL:${REPACK_CLI_SHARED}>,repack_shared,repack_static>
  PRIVATE repack_cli11 repack_fast_float repack_json)
target_link_libraries(repack_cli PRIVATE repack_cli_objects)
# The work is done in the library. Parsing, above all, takes no time to run but long to optimise.
target_compile_options(repack_cli_objects PRIVATE $<$<CONFIG:Release>:${REPACK_O1}>)
set_source_files_properties(flags/command_line.cpp report/json.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CONFIG:Release,None>:${REPACK_O0}>)

set_target_properties(repack_cli_objects PROPERTIES UNITY_BUILD_BATCH_SIZE 0 POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden)
# The macros of windows.h must not reach the sources that would follow.
set_source_files_properties(platform.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
