// The commands that search: solve and fit.
#include <iostream>

#include "api.h"
#include "commands/backup.h"
#include "commands/commands.h"
#include "commands/interrupt.h"
#include "commands/output.h"
#include "flags/input.h"
#include "flags/option_flags.h"
#include "flags/order.h"
#include "messages.h"
#include "numbers.h"
#include "report/answer.h"
#include "report/progress_bar.h"
#include "report/sheet_summary.h"
#include "report/summary.h"

namespace repack::cli {
namespace {

/// Runs `solver` on a control, with Ctrl-C and the progress bar, and prints its result. `heading` words what
/// comes before the details.
template <class Solver, class Heading>
Exit answer(const CommandLine& arguments, repack_options* options, const repack_instance* instance,
            Solver solver, Heading heading) {
  const OutputFlags& output = arguments.output;
  const auto control = make<repack_control>(repack_control_new);
  // The guard also covers the writing, which a late Ctrl-C would otherwise cut off.
  const InterruptGuard guard(control.get());
  const Handle<repack_result> result = [&] {
    const ProgressBar bar(options);
    return solver(control.get());
  }();
  print_warnings(result.get(), repack_result_warning_count, repack_result_warning);
  // A fit changes the sheet or the diameter that the file had.
  back_up_inputs(arguments, output.files, arguments.command == Command::kFit ? nullptr : instance);
  back_up_inputs(arguments, output.cuts, nullptr);
  write_outputs(output, result.get());
  if (!output.prints_layout()) {
    std::vector<std::string> written = output.files;
    if (output.certificate.value) written.push_back(*output.certificate.value);
    std::cout << heading(result.get()) << describe(result.get(), instance, arguments)
              << describe_written(written) << describe_cuts(output.cuts, result.get());
  }
  std::cout.flush();
  return exit_for(get<repack_status>(repack_result_status, result.get()));
}

auto fit_for(FitTarget target) {
  if (target == FitTarget::kDiameter) return repack_fit_diameter;
  if (target == FitTarget::kGap) return repack_fit_gap;
  return target == FitTarget::kWidth ? repack_fit_width : repack_fit_size;
}

}  // namespace

Exit run_solve(const CommandLine& arguments) {
  const auto options = options_for(arguments);
  check_outputs(arguments);
  const auto instance = read_input(arguments);
  add_order(arguments.input, instance.get(), options.get());
  const auto solver = [&](repack_control* control) {
    return make<repack_result>(repack_solve, instance.get(), options.get(), control);
  };
  return answer(arguments, options.get(), instance.get(), solver, [&](const repack_result* result) {
    return describe_answer(result, instance.get(), arguments) +
           (needs_describing(instance.get()) ? "\n" + describe(instance.get(), arguments.input.has_order())
                                             : "");
  });
}

Exit run_fit(const CommandLine& arguments) {
  const auto options = options_for(arguments);
  if (!arguments.question.count.value && !arguments.input.has_order())
    throw Failure("fit needs --count N, or an order by --part or --parts");
  std::int64_t count = 0;
  with_flag(arguments.question.count,
            [&](const std::string& text) { count = parse_whole<std::int64_t>(text); });
  check_outputs(arguments);
  const FitTarget target = fit_target_of(arguments.input);
  const auto instance = sheet_to_fit(arguments.input);
  add_order(arguments.input, instance.get(), options.get());
  const auto solver = [&](repack_control* control) {
    return make<repack_result>(fit_for(target), instance.get(), count, options.get(), control);
  };
  return answer(arguments, options.get(), instance.get(), solver, [&](const repack_result* result) {
    return describe_finding(target, result, instance.get()) +
           describe_answer(result, instance.get(), arguments);
  });
}

}  // namespace repack::cli
