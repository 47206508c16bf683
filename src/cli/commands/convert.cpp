// The command that writes a layout, or a saved result or plan, in another format.
#include <iostream>
#include <string>
#include <variant>

#include "commands/backup.h"
#include "commands/commands.h"
#include "commands/output.h"
#include "flags/input.h"
#include "messages.h"
#include "report/sheet_summary.h"
#include "report/summary.h"

namespace repack::cli {
namespace {

constexpr const char* kNothingWritten = "Nothing was written: give -o OUT, --json or --print FORMAT.\n";

/// These two return the lines that name the files.
std::string write_saved(const CommandLine& arguments, const Handle<repack_result>& result) {
  const OutputFlags& output = arguments.output;
  back_up_inputs(arguments, output.files, nullptr);
  write_outputs(output, result.get());
  return describe_written(output.files) + describe_cuts(output.cuts, result.get());
}

std::string write_saved(const CommandLine& arguments, const Handle<repack_plan>& plan) {
  back_up_inputs(arguments, files_of(arguments.output, plan.get()), nullptr);
  return write_outputs(arguments.output, plan.get());
}

Exit convert_saved(const CommandLine& arguments) {
  for (const std::string& flag : arguments.input.order) {
    const bool applies = flag == "FILE" || flag == "--keep-result" || flag == "--output" || flag == "--cut" ||
                         flag == "--json" || flag == "--print";
    if (!applies)
      throw Failure(flag + " cannot go with --keep-result, as a result holds only for its own sheet");
  }
  const std::string written = std::visit([&](const auto& saved) { return write_saved(arguments, saved); },
                                         read_saved(arguments.input));
  print_message("note", "the layout was verified again, but its status and bounds are the file's word");
  if (!arguments.output.prints_layout()) std::cout << (written.empty() ? kNothingWritten : written);
  return Exit::kYes;
}

}  // namespace

Exit run_convert(const CommandLine& arguments) {
  const OutputFlags& output = arguments.output;
  if (!output.keep_result && !output.cuts.empty())
    throw Failure("--cut needs --keep-result, as only a result says which disks are new");
  check_outputs(arguments);
  if (output.keep_result) return convert_saved(arguments);
  const auto instance = read_input(arguments);
  back_up_inputs(arguments, output.files, instance.get());
  write_outputs(output, instance.get());
  if (output.prints_layout()) return Exit::kYes;
  std::cout << describe(instance.get())
            << (output.files.empty() ? kNothingWritten : describe_written(output.files));
  return Exit::kYes;
}

}  // namespace repack::cli
