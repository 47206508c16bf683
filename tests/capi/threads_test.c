/* Cancelling, polling and sharing. Runs have no limit here, so a cancel that is lost hangs the test. */
#include <pthread.h>
#include <sched.h>

#include "check.h"

static repack_options* new_endless_options(repack_error* error) {
  repack_options* options = NULL;
  OK(repack_options_new(&options, error));
  OK(repack_options_set_time_limit(options, INFINITY, error));
  OK(repack_options_set_threads(options, 2, error));
  return options;
}

/* Returns how many disks the run added. */
static int64_t solve_until_cancelled(const repack_instance* sheet, const repack_options* options,
                                     repack_control* control, repack_error* error) {
  repack_result* result = NULL;
  repack_stop stop = REPACK_STOP_RUNNING;
  int64_t added = 0;
  OK(repack_solve(sheet, options, control, &result, error));
  OK(repack_result_stop(result, &stop, error));
  OK(repack_result_added(result, &added, error));
  CHECK(stop == REPACK_STOP_CANCELLED);
  check_valid(result, error);
  repack_result_free(result);
  return added;
}

static void* watch_then_cancel(void* control) {
  repack_error* error = new_error();
  repack_result* best = NULL;
  repack_stop stop = REPACK_STOP_PROVED;
  int64_t added = 0;
  int64_t bound = 0;
  int64_t best_added = 0;
  while (added < 100) {
    OK(repack_control_progress(control, NULL, NULL, &added, NULL, &bound, NULL, error));
    CHECK(added <= bound);
    sched_yield();
  }
  OK(repack_control_best(control, &best, error));
  OK(repack_result_stop(best, &stop, error));
  OK(repack_result_added(best, &best_added, error));
  CHECK(stop == REPACK_STOP_RUNNING && best_added >= 100);
  check_valid(best, error);
  OK(repack_control_cancel(control, error));
  repack_result_free(best);
  repack_error_free(error);
  return NULL;
}

static void test_another_thread_polls_and_cancels(const repack_instance* sheet, repack_error* error) {
  repack_options* options = new_endless_options(error);
  repack_control* control = NULL;
  repack_result* best = NULL;
  int32_t cancelled = 1;
  pthread_t watcher;
  OK(repack_control_new(&control, error));
  OK(repack_control_cancelled(control, &cancelled, error));
  OK(repack_control_best(control, &best, error));
  CHECK(cancelled == 0 && best == NULL);

  CHECK(pthread_create(&watcher, NULL, watch_then_cancel, control) == 0);
  CHECK(solve_until_cancelled(sheet, options, control, error) >= 100);
  CHECK(pthread_join(watcher, NULL) == 0);

  OK(repack_control_cancelled(control, &cancelled, error));
  CHECK(cancelled == 1);
  solve_until_cancelled(sheet, options, control, error); /* The cancel is sticky. */
  repack_control_free(control);
  repack_options_free(options);
}

typedef struct {
  pthread_t caller;
  int calls;
  double seconds;
  int64_t added;
} observer;

static void cancel_on_third_call(repack_control* control, void* user_data) {
  observer* seen = user_data;
  const double earlier = seen->seconds;
  CHECK(pthread_equal(pthread_self(), seen->caller));
  CHECK(repack_control_progress(control, &seen->seconds, NULL, &seen->added, NULL, NULL, NULL, NULL) ==
        REPACK_OK);
  CHECK(seen->seconds >= earlier);
  if (++seen->calls == 3) CHECK(repack_control_cancel(control, NULL) == REPACK_OK);
}

static void test_the_callback_runs_on_the_calling_thread(const repack_instance* sheet, repack_error* error) {
  repack_options* options = new_endless_options(error);
  observer seen = {pthread_self(), 0, 0, 0};
  OK(repack_options_set_progress_callback(options, cancel_on_third_call, &seen, error));
  const int64_t added = solve_until_cancelled(sheet, options, NULL, error);
  CHECK(seen.calls > 3 &&
        seen.added == added); /* The last call comes after the cancel, with the final count. */
  repack_options_free(options);
}

typedef struct {
  const repack_instance* sheet;
  const repack_options* options;
  layout found;
} job;

static void* solve_job(void* argument) {
  job* work = argument;
  repack_error* error = new_error();
  work->found = solve_layout(work->sheet, work->options, error);
  repack_error_free(error);
  return NULL;
}

static void test_threads_share_an_instance_and_options(const repack_instance* sheet, repack_error* error) {
  enum { THREADS = 4 };
  repack_options* options = new_repeatable_options(20000, error);
  pthread_t threads[THREADS];
  job jobs[THREADS];
  OK(repack_options_set_seed(options, 7, error));
  OK(repack_options_set_threads(options, 1, error));
  const layout alone = solve_layout(sheet, options, error);
  OK(repack_options_set_threads(options, 2, error));
  for (int i = 0; i < THREADS; ++i) {
    jobs[i].sheet = sheet;
    jobs[i].options = options;
    CHECK(pthread_create(&threads[i], NULL, solve_job, &jobs[i]) == 0);
  }
  for (int i = 0; i < THREADS; ++i) {
    CHECK(pthread_join(threads[i], NULL) == 0);
    CHECK(same_layout(&jobs[i].found, &alone));
  }
  repack_options_free(options);
}

int main(void) {
  repack_error* error = new_error();
  repack_instance* sheet = new_hard_sheet(error);
  test_another_thread_polls_and_cancels(sheet, error);
  test_the_callback_runs_on_the_calling_thread(sheet, error);
  test_threads_share_an_instance_and_options(sheet, error);
  repack_instance_free(sheet);
  repack_error_free(error);
  return 0;
}
