/* repack_fit_diameter and repack_fit_width: their answers, cancelling, and what they refuse. */
#include "check.h"

enum { ENOUGH_WORK = 100000 };

typedef repack_code (*fit_function)(const repack_instance*, int64_t, const repack_options*, repack_control*,
                                    repack_result**, repack_error*);

static void test_the_answers(repack_error* error) {
  repack_options* options = new_repeatable_options(ENOUGH_WORK, error);
  repack_instance* sheet = NULL;
  repack_result* result = NULL;
  double width = 0;
  double height = 0;
  double diameter = 0;
  OK(repack_instance_new(10, 10, 6, &sheet, error));

  OK(repack_fit_diameter(sheet, 5, options, NULL, &result, error));
  OK(repack_result_diameter(result, &diameter, error));
  OK(repack_result_size(result, &width, &height, error));
  CHECK(fabs(diameter / (10 * (sqrt(2) - 1)) - 1) < 1e-12 && width == 10 && height == 10);
  check_valid(result, error);
  repack_result_free(result);

  OK(repack_fit_width(sheet, 5, options, NULL, &result, error));
  OK(repack_result_diameter(result, &diameter, error));
  OK(repack_result_size(result, &width, &height, error));
  CHECK(fabs(width / (6 + 4 * sqrt(20)) - 1) < 1e-12 && diameter == 6 && height == 10);
  check_valid(result, error);
  repack_result_free(result);

  OK(repack_instance_diameter(sheet, &diameter, error));
  OK(repack_instance_size(sheet, &width, &height, error));
  CHECK(diameter == 6 && width == 10);
  repack_instance_free(sheet);
  repack_options_free(options);
}

static void cancel_at_once(repack_control* control, void* calls) {
  ++*(int*)calls;
  repack_control_cancel(control, NULL);
}

static void check_cancelled(fit_function fit, const repack_options* options, repack_control* control,
                            repack_error* error) {
  repack_instance* sheet = new_hard_sheet(error);
  repack_result* result = NULL;
  repack_stop stop = 0;
  int64_t count = 0;
  OK(fit(sheet, 90, options, control, &result, error));
  OK(repack_result_stop(result, &stop, error));
  OK(repack_result_disk_count(result, &count, error));
  CHECK(stop == REPACK_STOP_CANCELLED && count == 90);
  check_valid(result, error);
  repack_result_free(result);
  repack_instance_free(sheet);
}

static void test_a_cancelled_run_still_places_all(fit_function fit, repack_error* error) {
  repack_options* options = new_repeatable_options(ENOUGH_WORK, error);
  repack_control* control = NULL;
  repack_result* best = NULL;
  int calls = 0;
  OK(repack_control_new(&control, error));
  OK(repack_control_cancel(control, error));
  check_cancelled(fit, options, control, error);
  OK(repack_control_best(control, &best, error));
  check_valid(best, error);

  OK(repack_options_set_progress_callback(options, cancel_at_once, &calls, error));
  check_cancelled(fit, options, NULL, error);
  CHECK(calls > 0);
  repack_result_free(best);
  repack_control_free(control);
  repack_options_free(options);
}

static void test_bad_sheets_and_counts(fit_function fit, repack_error* error) {
  repack_instance* sheet = new_hard_sheet(error);
  repack_instance* row = new_blocked_row(error);
  repack_result* result = NULL;
  REFUSED(fit(NULL, 5, NULL, NULL, &result, error), "instance");
  REFUSED(fit(sheet, 5, NULL, NULL, NULL, error), "result");
  REFUSED(fit(sheet, 0, NULL, NULL, &result, error), "1 or more, not 0");
  REFUSED(fit(sheet, -3, NULL, NULL, &result, error), "1 or more, not -3");
  FAILS(fit(sheet, REPACK_MAX_DISKS + 1, NULL, NULL, &result, error), REPACK_ERROR_LIMIT, "10 million");
  REFUSED(fit(row, 5, NULL, NULL, &result, error), "this one has disks");
  CHECK(result == NULL);
  repack_instance_free(row);
  repack_instance_free(sheet);
}

static void test_the_options_of_solve_are_refused(fit_function fit, repack_error* error) {
  repack_instance* sheet = new_hard_sheet(error);
  repack_result* result = NULL;
  for (int option = 0; option < 4; ++option) {
    repack_options* options = new_repeatable_options(ENOUGH_WORK, error);
    if (option == 0) OK(repack_options_set_add(options, 5, error));
    if (option == 1) OK(repack_options_set_moves(options, 1, error));
    if (option == 2) OK(repack_options_set_epsilon(options, 0.1, error));
    if (option == 3) OK(repack_options_set_method(options, REPACK_METHOD_EXACT, error));
    REFUSED(fit(sheet, 5, options, NULL, &result, error), "fit takes no");
    repack_options_free(options);
  }
  repack_instance_free(sheet);
}

int main(void) {
  const fit_function fits[] = {repack_fit_diameter, repack_fit_width};
  repack_error* error = new_error();
  test_the_answers(error);
  for (int i = 0; i < 2; ++i) {
    test_a_cancelled_run_still_places_all(fits[i], error);
    test_bad_sheets_and_counts(fits[i], error);
    test_the_options_of_solve_are_refused(fits[i], error);
  }
  repack_error_free(error);
  return 0;
}
