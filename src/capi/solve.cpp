// The C functions that start a run, and those of repack_control, which watches and cancels one.
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "repack.h"
#include "solve/fit.h"
#include "solve/plan/plan.h"
#include "solve/solve.h"

using namespace repack;
using namespace repack::capi;

namespace {

template <class Value>
void store_if_wanted(Value* output, Value value) {
  if (output != nullptr) *output = value;
}

/// The C callback polls the control instead of taking figures, so that more can be added without breaking it.
ProgressCallback adapt_callback(const repack_options& options, repack_control& control,
                                DefaultEnvironment& environment) {
  if (options.callback == nullptr) return {};
  return [&](const Progress& /*progress*/) {
    environment.as_host([&] { options.callback(&control, options.user_data); });
    return !control.value.cancelled();
  };
}

std::shared_ptr<const Instance> copy_of(const repack_instance* instance) {
  return REPACK_REQUIRED(instance).value.share();
}
Inventory copy_of(const repack_inventory* inventory) { return REPACK_REQUIRED(inventory).value; }

/// `solver` takes the input, the question, the control and the callback, and returns the answer's value.
template <class Solver, class Input, class Answer>
repack_code run(const Solver& solver, const Input* input, const repack_options* options,
                repack_control* control, Answer** answer, repack_error* error) {
  return guarded(error, [&](DefaultEnvironment& environment) {
    auto& out = *not_null(answer, std::is_same_v<Answer, repack_plan> ? "plan" : "result");
    // These are copied, since the callback may change or free the handles that they come from.
    const auto given = copy_of(input);
    const repack_options asked = options != nullptr ? *options : repack_options{};
    repack_control own_control;
    repack_control& used = control != nullptr ? *control : own_control;
    // The handle is made first, so that a long run is not lost for want of these few bytes.
    auto made = std::make_unique<Answer>();
    made->value = solver(given, asked.question, used.value, adapt_callback(asked, used, environment));
    out = made.release();
  });
}

auto fitting(Unknown unknown, int64_t count) {
  return [=](const std::shared_ptr<const Instance>& given, const Question& question, Control& control,
             const ProgressCallback& callback) {
    return fit(*given, unknown, count, question, control, callback);
  };
}

}  // namespace

repack_code repack_control_new(repack_control** control, repack_error* error) {
  return REPACK_CREATE(error, control, new repack_control);
}

void repack_control_free(repack_control* control) { delete control; }

repack_code repack_control_cancel(repack_control* control, repack_error* error) {
  return guarded(error, [&] { REPACK_REQUIRED(control).value.cancel(); });
}

repack_code repack_control_reset(repack_control* control, repack_error* error) {
  return guarded(error, [&] { REPACK_REQUIRED(control).value.reset(); });
}

REPACK_GETTER(repack_control_cancelled, control, int32_t, cancelled,
              REPACK_REQUIRED(control).value.cancelled() ? 1 : 0)

repack_code repack_control_progress(const repack_control* control, double* seconds, double* fraction,
                                    int64_t* added, int64_t* moved, int64_t* added_upper_bound,
                                    int64_t* moved_lower_bound, repack_error* error) {
  return guarded(error, [&] {
    const Progress progress = REPACK_REQUIRED(control).value.progress();
    store_if_wanted(seconds, progress.seconds);
    store_if_wanted(fraction, progress.fraction);
    store_if_wanted(added, progress.added);
    store_if_wanted(moved, progress.moved);
    store_if_wanted(added_upper_bound, progress.added_upper_bound);
    store_if_wanted(moved_lower_bound, progress.moved_lower_bound);
  });
}

repack_code repack_control_best(const repack_control* control, repack_result** result, repack_error* error) {
  return guarded(error, [&] {
    auto& out = REPACK_REQUIRED(result);
    std::optional<Result> best = REPACK_REQUIRED(control).value.best();
    out = best ? new repack_result{std::move(*best)} : nullptr;
  });
}

repack_code repack_control_best_plan(const repack_control* control, repack_plan** plan, repack_error* error) {
  return guarded(error, [&] {
    auto& out = REPACK_REQUIRED(plan);
    std::optional<Plan> best = REPACK_REQUIRED(control).value.best_plan();
    out = best ? new repack_plan{std::move(*best)} : nullptr;
  });
}

repack_code repack_solve(const repack_instance* instance, const repack_options* options,
                         repack_control* control, repack_result** result, repack_error* error) {
  return run(solve, instance, options, control, result, error);
}

repack_code repack_fit_diameter(const repack_instance* instance, int64_t count, const repack_options* options,
                                repack_control* control, repack_result** result, repack_error* error) {
  return run(fitting(Unknown::kDiameter, count), instance, options, control, result, error);
}

repack_code repack_fit_width(const repack_instance* instance, int64_t count, const repack_options* options,
                             repack_control* control, repack_result** result, repack_error* error) {
  return run(fitting(Unknown::kWidth, count), instance, options, control, result, error);
}

repack_code repack_fit_gap(const repack_instance* instance, int64_t count, const repack_options* options,
                           repack_control* control, repack_result** result, repack_error* error) {
  return run(fitting(Unknown::kGap, count), instance, options, control, result, error);
}

repack_code repack_fit_size(const repack_instance* instance, int64_t count, const repack_options* options,
                            repack_control* control, repack_result** result, repack_error* error) {
  return run(fitting(Unknown::kSize, count), instance, options, control, result, error);
}

repack_code repack_inventory_plan(const repack_inventory* inventory, const repack_options* options,
                                  repack_control* control, repack_plan** plan, repack_error* error) {
  return run(make_plan, inventory, options, control, plan, error);
}
