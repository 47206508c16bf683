// The command that judges a layout, or lists the layers of a drawing.
#include <iostream>

#include "api.h"
#include "commands/backup.h"
#include "commands/commands.h"
#include "commands/output.h"
#include "flags/input.h"
#include "messages.h"
#include "report/check_summary.h"
#include "report/json.h"
#include "report/sheet_summary.h"
#include "report/summary.h"

namespace repack::cli {
namespace {

Exit print_layers(const CommandLine& arguments) {
  if (!arguments.output.files.empty()) throw Failure("--layers writes no file, so leave out -o");
  const auto layers = read_layers(arguments.input);
  std::cout << (arguments.output.json ? json_of(layers.get()) : describe(layers.get()));
  return Exit::kYes;
}

}  // namespace

Exit run_check(const CommandLine& arguments) {
  if (arguments.output.layers) return print_layers(arguments);
  check_outputs(arguments);
  const auto instance = read_input(arguments);
  const auto report = make<repack_report>(repack_check, instance.get());
  print_warnings(report.get(), repack_report_warning_count, repack_report_warning);
  // Here --json prints the report, and not the layout.
  OutputFlags files = arguments.output;
  files.json = false;
  back_up_inputs(arguments, files.files, instance.get());
  write_outputs(files, instance.get());
  if (arguments.output.json) {
    std::cout << json_of(report.get(), instance.get());
  } else {
    std::cout << describe(instance.get()) << describe(report.get()) << describe_written(files.files);
  }
  return get<std::int32_t>(repack_report_valid, report.get()) != 0 ? Exit::kYes : Exit::kNo;
}

}  // namespace repack::cli
