// Lets the Python package run the commands in its own process, so that a wheel carries one native library.
#include "verify/command.h"

#include <string>
#include <vector>

#include "command.h"

extern "C" REPACK_PYTHON_EXPORT int repack_command(int count, const char* const* words) {
  return repack::cli::run_command_line([&] { return std::vector<std::string>(words, words + count); });
}

extern "C" REPACK_PYTHON_EXPORT int repack_verify_command(int count, const char* const* words) {
  verify::Words paths;
  for (int i = 0; i < count; ++i) paths.push_back(std::filesystem::u8path(words[i]));
  return verify::run_command(paths);
}
