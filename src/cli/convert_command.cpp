#include <iostream>

#include "commands.h"
#include "input.h"
#include "output.h"
#include "summary.h"

namespace repack::cli {

Exit run_convert(const Arguments& arguments) {
  const OutputArguments& output = arguments.output;
  check_outputs(output);
  const auto instance = read_input(arguments.input);
  write_outputs(output, instance.get());
  if (output.json) return Exit::kYes;
  std::cout << describe(instance.get())
            << (output.files.empty() ? "Nothing was written: give -o OUT or --json.\n"
                                     : describe_written(output.files));
  return Exit::kYes;
}

}  // namespace repack::cli
