// The repack command. flags/ turns the command line into options and instances, commands/ runs them and
// writes the files, and report/ words the outcome. All of it is a client of repack.h.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace repack::cli {

/// Returns the exit status. `words` gives the arguments, and is called where its failure can be reported.
int run_command_line(const std::function<std::vector<std::string>()>& words);

}  // namespace repack::cli
