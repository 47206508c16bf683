// Lets the Python package run the repack command in its own process, so that a wheel carries the library only
// once.
#include <string>
#include <vector>

#include "command.h"

extern "C" REPACK_PYTHON_EXPORT int repack_command(int count, const char* const* words) {
  return repack::cli::run_command_line([&] { return std::vector<std::string>(words, words + count); });
}
