/* Rows, steps, certificates, stalling, the other fits, and plans. */
#include <math.h>
#include <string.h>

#include "check.h"

/* The result has two steps: a move, and then an add. */
static void check_instructions(const repack_result* result, repack_error* error) {
  repack_buffer* buffer = NULL;
  NEEDS(repack_result_instructions(NULL, 1, &buffer, error), "result");
  NEEDS(repack_result_instructions(result, 1, NULL, error), "buffer");
  REFUSED(repack_result_instructions(result, -2, &buffer, error), "most");
  for (int64_t most = REPACK_UNLIMITED; most <= 3; ++most) {
    const char* text = NULL;
    int64_t size = 0;
    OK(repack_result_instructions(result, most, &buffer, error));
    OK(repack_buffer_data(buffer, &text, &size, error));
    CHECK((size == 0) == (most == 0));
    CHECK((strstr(text, "\nadd +1 at (") == NULL) == (most == 0 || most == 1));
    repack_buffer_free(buffer);
  }
}

static void test_rows(repack_error* error) {
  repack_instance* sheet = NULL;
  repack_options* options = new_repeatable_options(100000, error);
  repack_result* result = NULL;
  repack_rows rows = REPACK_ROWS_NONE;
  double set_out[4];
  double places[2];
  double offsets[2];
  int64_t counts[2];
  int64_t count = 0;
  OK(repack_instance_new(19, 30, 10, &sheet, error));
  OK(repack_rows_from_name("y", &rows, error));
  REFUSED(repack_options_set_rows(options, 4, error), "rows");
  OK(repack_options_set_rows(options, rows, error));
  OK(repack_solve(sheet, options, NULL, &result, error));
  OK(repack_result_row_count(result, &count, error));
  CHECK(count == 2);
  OK(repack_result_set_out(result, &set_out[0], &set_out[1], &set_out[2], &set_out[3], error));
  CHECK(set_out[0] == 5 && set_out[1] == 5 && set_out[2] == 90 && set_out[3] == 10);
  REFUSED(repack_result_rows(result, places, offsets, counts, 1, error), "capacity");
  OK(repack_result_rows(result, places, offsets, counts, 2, error));
  CHECK(places[0] == 0 && places[1] > 8.66 && offsets[1] == 5 && counts[0] == 3 && counts[1] == 2);
  repack_result_free(result);
  REFUSED(repack_fit_size(sheet, 3, options, NULL, &result, error), "no rows");
  OK(repack_options_set_moves_all(options, error));
  REFUSED(repack_solve(sheet, options, NULL, &result, error), "cannot go with moves");
  repack_options_free(options);
  repack_instance_free(sheet);
}

static void test_certificates(repack_error* error) {
  repack_instance* sheet = new_blocked_row(error);
  repack_options* options = new_repeatable_options(100000, error);
  repack_result* result = NULL;
  repack_buffer* buffer = NULL;
  repack_flag certify = 1;
  const char* text = NULL;
  int64_t size = 0;
  OK(repack_options_get_certify(options, &certify, error));
  CHECK(!certify);
  OK(repack_solve(sheet, options, NULL, &result, error));
  REFUSED(repack_result_write_certificate_buffer(result, &buffer, error), "no certificate");
  REFUSED(repack_result_write_certificate_file(result, "proof.json", error), "no certificate");
  repack_result_free(result);
  OK(repack_options_set_certify(options, 1, error));
  OK(repack_solve(sheet, options, NULL, &result, error));
  NEEDS(repack_result_write_certificate_file(result, NULL, error), "path");
  OK(repack_result_write_certificate_buffer(result, &buffer, error));
  OK(repack_buffer_data(buffer, &text, &size, error));
  CHECK(strstr(text, "\"claim\": {\"moves\": 0, \"added_at_most\": 0}") != NULL);
  repack_buffer_free(buffer);
  repack_result_free(result);
  OK(repack_instance_clear_disks(sheet, error));
  REFUSED(repack_fit_size(sheet, 3, options, NULL, &result, error), "no certificate");
  repack_options_free(options);
  repack_instance_free(sheet);
}

static void test_stalling(repack_error* error) {
  repack_instance* sheet = new_hard_sheet(error);
  repack_options* options = new_repeatable_options(INT64_MAX, error);
  repack_result* result = NULL;
  repack_stop stop = REPACK_STOP_RUNNING;
  double found_after = 0;
  double seconds = 0;
  REFUSED(repack_options_set_stall_limit(options, NAN, error), "stall limit");
  OK(repack_options_set_stall_limit(options, 0.02, error));
  OK(repack_solve(sheet, options, NULL, &result, error));
  OK(repack_result_stop(result, &stop, error));
  OK(repack_result_found_after(result, &found_after, error));
  OK(repack_result_seconds(result, &seconds, error));
  CHECK(same_text(repack_stop_name(stop), "stalled") && seconds >= 0.02 && seconds >= found_after);
  repack_result_free(result);
  repack_options_free(options);
  repack_instance_free(sheet);
}

static repack_inventory* new_inventory(repack_error* error) {
  const double blocker[] = {45, 20};
  repack_inventory* inventory = NULL;
  repack_instance* sheet = NULL;
  OK(repack_inventory_new(&inventory, error));
  OK(repack_instance_new(80, 40, 40, &sheet, error));
  REFUSED(repack_inventory_add_stock(inventory, sheet, "strip", -2, 1, error), "cost");
  REFUSED(repack_inventory_add_stock(inventory, sheet, "strip", 1, -2, error), "available");
  NEEDS(repack_inventory_add_sheet(inventory, sheet, NULL, error), "source");
  OK(repack_inventory_add_stock(inventory, sheet, "strip", REPACK_COST_BY_AREA, REPACK_UNLIMITED, error));
  OK(repack_instance_set_size(sheet, 90, 40, error));
  OK(repack_instance_add_disks(sheet, blocker, NULL, 1, error));
  OK(repack_inventory_add_sheet(inventory, sheet, "tray", error));
  repack_instance_free(sheet);
  return inventory;
}

/* Frees the plan, and returns the one that its JSON reads back as. */
static repack_plan* saved_and_read(repack_plan* plan, repack_error* error) {
  repack_buffer* buffer = NULL;
  repack_result* result = NULL;
  const char* data = NULL;
  int64_t size = 0;
  OK(repack_plan_write_buffer(plan, REPACK_FORMAT_JSON, &buffer, error));
  repack_plan_free(plan);
  OK(repack_buffer_data(buffer, &data, &size, error));
  FAILS(repack_result_read_buffer(data, size, &result, error), REPACK_ERROR_PARSE, "a plan");
  NEEDS(repack_result_read_file(NULL, &result, error), "path");
  NEEDS(repack_plan_read_buffer(NULL, size, &plan, error), "data");
  OK(repack_plan_read_buffer(data, size, &plan, error));
  repack_buffer_free(buffer);
  return plan;
}

static void test_a_plan_and_its_steps(repack_error* error) {
  repack_inventory* inventory = new_inventory(error);
  repack_options* options = new_repeatable_options(100000, error);
  repack_plan* plan = NULL;
  repack_result* result = NULL;
  repack_buffer* buffer = NULL;
  repack_status status = REPACK_STATUS_UNKNOWN;
  repack_action actions[2];
  int64_t disks[2];
  int64_t stock = 0;
  double cost = 0;
  const char* source = NULL;
  REFUSED(repack_inventory_plan(inventory, options, NULL, &plan, error), "number of disks");
  OK(repack_options_set_add(options, 3, error));
  OK(repack_options_set_moves(options, 1, error));
  NEEDS(repack_inventory_plan(inventory, options, NULL, NULL, error), "plan");
  OK(repack_inventory_plan(inventory, options, NULL, &plan, error));
  repack_inventory_free(inventory);
  plan = saved_and_read(plan, error);
  OK(repack_plan_status(plan, &status, error));
  OK(repack_plan_sheet_stock(plan, 1, &stock, &cost, error));
  OK(repack_plan_sheet_source(plan, 0, &source, error));
  CHECK(status == REPACK_STATUS_OPTIMAL && stock == 0 && cost == 3200 && same_text(source, "tray"));
  REFUSED(repack_plan_sheet(plan, 2, &result, error), "sheet");
  REFUSED(repack_plan_write_buffer(plan, REPACK_FORMAT_DXF, &buffer, error), "each of its sheets");
  OK(repack_plan_sheet(plan, 0, &result, error));
  repack_plan_free(plan);
  check_valid(result, error);
  OK(repack_result_steps(result, actions, disks, 2, error));
  CHECK(actions[0] == REPACK_ACTION_MOVE && disks[0] == 0 && actions[1] == REPACK_ACTION_ADD &&
        disks[1] == 1);
  check_instructions(result, error);
  repack_result_free(result);
  repack_options_free(options);
}

static void test_a_cancelled_plan_still_adds_all(repack_error* error) {
  repack_inventory* inventory = new_inventory(error);
  repack_options* options = new_repeatable_options(100000, error);
  repack_control* control = NULL;
  repack_plan* plan = NULL;
  int64_t added = 0;
  OK(repack_control_new(&control, error));
  OK(repack_control_cancel(control, error));
  OK(repack_options_set_add(options, 7, error));
  OK(repack_control_best_plan(control, &plan, error));
  CHECK(plan == NULL);
  OK(repack_inventory_plan(inventory, options, control, &plan, error));
  repack_plan_free(plan);
  NEEDS(repack_control_best_plan(control, NULL, error), "plan");
  OK(repack_control_best_plan(control, &plan, error));
  OK(repack_plan_added(plan, &added, error));
  CHECK(added == 7);
  OK(repack_control_progress(control, NULL, NULL, &added, NULL, NULL, NULL, error));
  CHECK(added == 7);
  repack_plan_free(plan);
  repack_control_free(control);
  repack_options_free(options);
  repack_inventory_free(inventory);
}

int main(void) {
  repack_error* error = new_error();
  test_rows(error);
  test_certificates(error);
  test_stalling(error);
  test_a_plan_and_its_steps(error);
  test_a_cancelled_plan_still_adds_all(error);
  repack_error_free(error);
  return 0;
}
