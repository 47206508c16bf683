// The command repack-verify. It shares no code with the library, whose certificates it checks.
#pragma once

#include <filesystem>
#include <vector>

namespace verify {

/// The words after the program's name. As paths, they keep any name of a file on any system.
using Words = std::vector<std::filesystem::path>;

/// Prints the verdict, and returns the exit status.
int run_command(const Words& words);

}  // namespace verify
