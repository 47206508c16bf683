// The instance that the file and the flags describe.
#pragma once

#include "api.h"
#include "arguments.h"

namespace repack::cli {

/// Runs `use` on the flag's value if it was given. A failure names the flag.
template <class Use>
void with_flag(const Flag& flag, Use use) {
  if (flag.value) at(flag.name, [&] { use(*flag.value); });
}

/// Reads the instance, and prints the warnings that reading gave.
Handle<repack_instance> read_input(const InputArguments& input);

/// The empty sheet of `fit`, with 1 for the measure that is sought.
Handle<repack_instance> sheet_to_fit(const InputArguments& input);

}  // namespace repack::cli
