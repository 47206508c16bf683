/* The three questions, and all that a result tells. */
#include "check.h"

enum { ENOUGH_WORK = 200000 };

typedef struct {
  repack_status status;
  repack_stop stop;
  int64_t added;
  int64_t moved;
  int64_t added_upper_bound;
  int64_t moved_lower_bound;
} verdict;

static verdict ask(const repack_instance* instance, const repack_options* options, repack_error* error) {
  verdict answer = {0, 0, 0, 0, 0, 0};
  repack_result* result = NULL;
  OK(repack_solve(instance, options, NULL, &result, error));
  OK(repack_result_status(result, &answer.status, error));
  OK(repack_result_stop(result, &answer.stop, error));
  OK(repack_result_added(result, &answer.added, error));
  OK(repack_result_moved(result, &answer.moved, error));
  OK(repack_result_added_upper_bound(result, &answer.added_upper_bound, error));
  OK(repack_result_moved_lower_bound(result, &answer.moved_lower_bound, error));
  check_valid(result, error);
  repack_result_free(result);
  return answer;
}

static void test_the_questions(repack_error* error) {
  repack_instance* row = new_blocked_row(error);
  repack_options* options = new_repeatable_options(ENOUGH_WORK, error);
  repack_result* result = NULL;

  verdict answer = ask(row, NULL, error);
  CHECK(answer.status == REPACK_STATUS_OPTIMAL && answer.stop == REPACK_STOP_PROVED);
  CHECK(answer.added == 0 && answer.added_upper_bound == 0);

  OK(repack_options_set_minimize_moves(options, 1, error));
  REFUSED(repack_solve(row, options, NULL, &result, error), "add");
  OK(repack_options_set_add(options, 1, error));
  answer = ask(row, options, error);
  CHECK(answer.status == REPACK_STATUS_OPTIMAL && answer.moved == 1 && answer.moved_lower_bound == 1);

  OK(repack_options_set_minimize_moves(options, 0, error));
  CHECK(ask(row, options, error).status == REPACK_STATUS_INFEASIBLE);

  OK(repack_options_set_moves(options, 1, error));
  answer = ask(row, options, error);
  CHECK(answer.status == REPACK_STATUS_FEASIBLE && answer.stop == REPACK_STOP_FOUND && answer.added == 1);

  OK(repack_options_clear_add(options, error));
  OK(repack_options_clear_moves(options, error));
  CHECK(ask(row, options, error).added == 0);
  OK(repack_options_set_moves_all(options, error));
  CHECK(ask(row, options, error).added == 1);
  repack_options_free(options);
  repack_instance_free(row);
}

static void test_what_ends_a_run(repack_error* error) {
  repack_instance* sheet = new_hard_sheet(error);
  repack_options* options = new_repeatable_options(1000, error);
  OK(repack_options_set_method(options, REPACK_METHOD_SEARCH, error));
  CHECK(ask(sheet, options, error).stop == REPACK_STOP_WORK_LIMIT);
  OK(repack_options_clear_work_limit(options, error));
  OK(repack_options_set_epsilon(options, 0.5, error));
  CHECK(ask(sheet, options, error).stop == REPACK_STOP_EPSILON);
  OK(repack_options_set_epsilon(options, 0, error));
  OK(repack_options_set_time_limit(options, 0, error));
  CHECK(ask(sheet, options, error).stop == REPACK_STOP_TIME_LIMIT);
  repack_options_free(options);
  repack_instance_free(sheet);
}

/* Changes and frees the instance before it returns, so every test of the result shows that it stands alone.
 */
static repack_result* new_unblocked_row(repack_error* error) {
  repack_instance* row = new_blocked_row(error);
  repack_options* options = new_repeatable_options(ENOUGH_WORK, error);
  repack_result* result = NULL;
  OK(repack_options_set_moves(options, 1, error));
  OK(repack_solve(row, options, NULL, &result, error));
  OK(repack_instance_clear_disks(row, error));
  repack_options_free(options);
  repack_instance_free(row);
  return result;
}

static void test_the_disks_of_a_result(const repack_result* result, repack_error* error) {
  double to[8];
  double from[8];
  repack_disk_kind kinds[4];
  const char* id = NULL;
  REFUSED(repack_result_disks(result, to, 3, error), "needs 4");
  REFUSED(repack_result_disks_from(result, from, 3, error), "needs 4");
  REFUSED(repack_result_disk_kinds(result, kinds, 3, error), "needs 4");
  OK(repack_result_disks(result, to, 4, error));
  OK(repack_result_disks_from(result, from, 4, error));
  OK(repack_result_disk_kinds(result, kinds, 4, error));
  CHECK(kinds[0] == REPACK_DISK_LOCKED && kinds[1] == REPACK_DISK_MOVED);
  CHECK(kinds[2] == REPACK_DISK_KEPT && kinds[3] == REPACK_DISK_ADDED);
  CHECK(to[0] == 0.5 && to[2] != 2.125 && to[4] == 3.75 && from[2] == 2.125);
  CHECK(same_numbers(from, to, 2) && same_numbers(from + 4, to + 4, 4));
  OK(repack_result_disk_id(result, 1, &id, error));
  CHECK(same_text(id, "B"));
  OK(repack_result_disk_id(result, 3, &id, error));
  CHECK(same_text(id, ""));
  REFUSED(repack_result_disk_id(result, 4, &id, error), "out of range");
}

static void test_the_figures_of_a_result(const repack_result* result, repack_error* error) {
  int64_t rows = 0;
  int64_t moves[2];
  int64_t added[2];
  double seconds = -1;
  const char* proof = NULL;
  OK(repack_result_tradeoff_count(result, &rows, error));
  OK(repack_result_tradeoff(result, moves, added, 2, error));
  CHECK(rows == 2 && moves[0] == 0 && added[0] == 0 && moves[1] == 1 && added[1] == 1);
  OK(repack_result_seconds(result, &seconds, error));
  OK(repack_result_proof(result, &proof, error));
  CHECK(seconds >= 0 && strlen(proof) > 0);
}

static void test_a_result_as_an_instance(const repack_result* result, repack_error* error) {
  repack_instance* instance = NULL;
  int32_t stated = 0;
  double tolerances[2];
  uint8_t locks[4];
  OK(repack_result_to_instance(result, &instance, error));
  OK(repack_result_tolerance(result, &tolerances[0], error));
  OK(repack_instance_tolerance(instance, &stated, &tolerances[1], error));
  OK(repack_instance_disk_locks(instance, locks, 4, error));
  CHECK(stated && tolerances[0] == tolerances[1] && locks[0] == 1 && locks[3] == 0);
  CHECK(ask(instance, NULL, error).added_upper_bound == 0);
  repack_instance_free(instance);
}

static void test_rounded_input_warns(repack_error* error) {
  const double centers[] = {0.5, 0.5, 1.4999, 0.5};
  repack_instance* instance = NULL;
  repack_result* result = NULL;
  repack_report* report = NULL;
  const char* warning = NULL;
  int64_t count = 0;
  OK(repack_instance_new(2, 1, 1, &instance, error));
  OK(repack_instance_add_disks(instance, centers, NULL, 2, error));
  OK(repack_solve(instance, NULL, NULL, &result, error));
  OK(repack_result_warning_count(result, &count, error));
  OK(repack_result_warning(result, 0, &warning, error));
  CHECK(count == 1 && strstr(warning, "tolerance"));
  REFUSED(repack_result_warning(result, 1, &warning, error), "out of range");
  OK(repack_check(instance, &report, error));
  OK(repack_report_warning(report, 0, &warning, error));
  CHECK(strstr(warning, "tolerance"));
  repack_report_free(report);
  repack_result_free(result);
  repack_instance_free(instance);
}

int main(void) {
  repack_error* error = new_error();
  repack_result* result = new_unblocked_row(error);
  test_the_disks_of_a_result(result, error);
  test_the_figures_of_a_result(result, error);
  test_a_result_as_an_instance(result, error);
  repack_result_free(result);
  test_the_questions(error);
  test_what_ends_a_run(error);
  test_rounded_input_warns(error);
  repack_error_free(error);
  return 0;
}
