#include <iostream>
#include <limits>

#include "api.h"
#include "commands.h"
#include "input.h"
#include "interrupt.h"
#include "messages.h"
#include "numbers.h"
#include "output.h"
#include "progress_bar.h"
#include "summary.h"

namespace repack::cli {
namespace {

template <class Whole>
void set_whole(const Flag& flag, repack_code (*setter)(repack_options*, Whole, repack_error*),
               repack_options* options) {
  with_flag(flag, [&](const std::string& text) {
    call(setter, options, static_cast<Whole>(parse_whole(text, std::numeric_limits<Whole>::max())));
  });
}

Handle<repack_options> options_for(const QuestionArguments& question) {
  if (question.minimize_moves && !question.add.value) throw Failure("--minimize-moves needs --add K");
  auto handle = make<repack_options>(repack_options_new);
  repack_options* options = handle.get();
  set_whole(question.add, repack_options_set_add, options);
  if (question.moves.value == "all") {
    call(repack_options_set_moves_all, options);
  } else {
    set_whole(question.moves, repack_options_set_moves, options);
  }
  call(repack_options_set_minimize_moves, options, question.minimize_moves ? 1 : 0);
  with_flag(question.epsilon,
            [&](const std::string& text) { call(repack_options_set_epsilon, options, parse_real(text)); });
  with_flag(question.method, [&](const std::string& text) {
    call(repack_options_set_method, options, get<repack_method>(repack_method_from_name, text.c_str()));
  });
  with_flag(question.time_limit, [&](const std::string& text) {
    call(repack_options_set_time_limit, options,
         text == "inf" ? std::numeric_limits<double>::infinity() : parse_real(text));
  });
  set_whole(question.work_limit, repack_options_set_work_limit, options);
  set_whole(question.threads, repack_options_set_threads, options);
  set_whole(question.seed, repack_options_set_seed, options);
  return handle;
}

Handle<repack_result> solve_with_progress(const repack_instance* instance, repack_options* options,
                                          repack_control* control) {
  const ProgressBar bar(options);
  return make<repack_result>(repack_solve, instance, options, control);
}

Exit exit_for(repack_status status) {
  if (status == REPACK_STATUS_INFEASIBLE) return Exit::kNo;
  return status == REPACK_STATUS_UNKNOWN ? Exit::kUnknown : Exit::kYes;
}

}  // namespace

Exit run_solve(const Arguments& arguments) {
  const OutputArguments& output = arguments.output;
  const auto options = options_for(arguments.question);
  check_outputs(output);
  const auto instance = read_input(arguments.input);

  const auto control = make<repack_control>(repack_control_new);
  // The guard also covers the writing, which a late Ctrl-C would otherwise cut off.
  const InterruptGuard guard(control.get());
  const auto result = solve_with_progress(instance.get(), options.get(), control.get());
  print_warnings(result.get(), repack_result_warning_count, repack_result_warning);
  write_outputs(output, result.get());
  if (!output.json)
    std::cout << describe(result.get(), instance.get(), output.files) << describe_written(output.files);
  std::cout.flush();
  return exit_for(get<repack_status>(repack_result_status, result.get()));
}

}  // namespace repack::cli
