/* What a CAD host needs: editing single disks, reading options back, reusing a control, and finding entities.
 */
#include "check.h"

/* Frees the buffer. */
static int holds(repack_buffer* buffer, const char* expected, size_t length, repack_error* error) {
  const char* data = NULL;
  int64_t size = 0;
  OK(repack_buffer_data(buffer, &data, &size, error));
  const int same = (size_t)size == length && memcmp(data, expected, length) == 0;
  repack_buffer_free(buffer);
  return same;
}
#define HOLDS(buffer, literal) holds(buffer, literal, sizeof(literal) - 1, error)

static void test_moving_and_removing_a_disk(repack_error* error) {
  repack_instance* row = new_blocked_row(error);
  repack_instance* before = NULL;
  repack_buffer* ids = NULL;
  double centers[6];
  uint8_t locked[2];
  OK(repack_instance_clone(row, &before, error));
  REFUSED(repack_instance_move_disk(row, 3, 0, 0, error), "disk");
  REFUSED(repack_instance_move_disk(row, 1, NAN, 0, error), "centre");
  REFUSED(repack_instance_remove_disk(row, -1, error), "disk");
  OK(repack_instance_move_disk(row, 1, 1.5, 0.25, error));
  OK(repack_instance_remove_disk(row, 0, error));
  OK(repack_instance_disks(row, centers, 2, error));
  OK(repack_instance_disk_locks(row, locked, 2, error));
  OK(repack_instance_disk_ids(row, &ids, error));
  CHECK(same_numbers(centers, (double[]){1.5, 0.25, 3.75, 0.5}, 4) && !locked[0] && HOLDS(ids, "B\0\0"));
  OK(repack_instance_remove_disk(row, 1, error));
  OK(repack_instance_disk_ids(row, &ids, error));
  CHECK(HOLDS(ids, "B\0"));
  OK(repack_instance_disks(before, centers, 3, error));
  CHECK(centers[2] == 2.125);
  repack_instance_free(before);
  repack_instance_free(row);
}

static void test_options_read_back_and_clone(repack_error* error) {
  repack_options* options = NULL;
  repack_options* clone = NULL;
  int64_t add = 0;
  int64_t moves = 1;
  repack_work work = 0;
  repack_rows rows = REPACK_ROWS_NONE;
  double seconds = 0;
  uint64_t seed = 0;
  OK(repack_options_new(&options, error));
  OK(repack_options_get_add(options, &add, error));
  OK(repack_options_get_moves(options, &moves, error));
  OK(repack_options_get_work_limit(options, &work, error));
  OK(repack_options_get_time_limit(options, &seconds, error));
  CHECK(add == REPACK_UNLIMITED && moves == 0 && work == REPACK_UNLIMITED && seconds == 10);
  OK(repack_options_set_add(options, 4, error));
  OK(repack_options_set_minimize_moves(options, 1, error));
  OK(repack_options_set_rows(options, REPACK_ROWS_Y, error));
  OK(repack_options_set_seed(options, UINT64_MAX, error));
  OK(repack_options_clone(options, &clone, error));
  OK(repack_options_set_add(options, 5, error));
  repack_options_free(options);
  OK(repack_options_get_add(clone, &add, error));
  OK(repack_options_get_moves(clone, &moves, error));
  OK(repack_options_get_rows(clone, &rows, error));
  OK(repack_options_get_seed(clone, &seed, error));
  CHECK(add == 4 && moves == REPACK_UNLIMITED && rows == REPACK_ROWS_Y && seed == UINT64_MAX);
  NEEDS(repack_options_get_seed(NULL, &seed, error), "options");
  repack_options_free(clone);
}

static void test_read_options_read_back_and_clone(repack_error* error) {
  static const char* const settings[][2] = {{"gap", "0.1"},
                                            {"sheet_at", "1.5,-2"},
                                            {"sheet", "round:30"},
                                            {"sheet", "4x3"},
                                            {"units", "in"},
                                            {"all_sizes", "true"},
                                            {"decimal_mark", "comma"},
                                            {"plan_sheet", "2"},
                                            {"keep_out_layer", "Clamps"}};
  repack_read_options* options = NULL;
  repack_buffer* text = NULL;
  OK(repack_read_options_new(&options, error));
  OK(repack_read_options_setting(options, "gap", &text, error));
  CHECK(HOLDS(text, ""));
  REFUSED(repack_read_options_setting(options, "colour", &text, error), "no read option");
  for (size_t i = 0; i < sizeof settings / sizeof *settings; ++i) {
    repack_read_options* clone = NULL;
    OK(repack_read_options_apply_setting(options, settings[i][0], settings[i][1], error));
    OK(repack_read_options_clone(options, &clone, error));
    OK(repack_read_options_setting(clone, settings[i][0], &text, error));
    CHECK(holds(text, settings[i][1], strlen(settings[i][1]), error));
    repack_read_options_free(clone);
  }
  repack_read_options_free(options);
}

static void test_a_control_is_reused(repack_error* error) {
  repack_instance* sheet = new_hard_sheet(error);
  repack_options* options = new_repeatable_options(20000, error);
  repack_control* control = NULL;
  repack_result* result = NULL;
  repack_stop stop = REPACK_STOP_RUNNING;
  int64_t bound = 1;
  OK(repack_control_new(&control, error));
  OK(repack_control_cancel(control, error));
  OK(repack_solve(sheet, options, control, &result, error));
  repack_result_free(result);
  OK(repack_control_reset(control, error));
  OK(repack_control_best(control, &result, error));
  OK(repack_control_progress(control, NULL, NULL, NULL, NULL, &bound, NULL, error));
  CHECK(result == NULL && bound == 0);
  OK(repack_solve(sheet, options, control, &result, error));
  OK(repack_result_stop(result, &stop, error));
  CHECK(stop == REPACK_STOP_WORK_LIMIT);
  repack_result_free(result);
  repack_control_free(control);
  repack_options_free(options);
  repack_instance_free(sheet);
}

static repack_buffer* entities_of(const char* text, repack_error* error) {
  repack_instance* instance = NULL;
  repack_buffer* entities = NULL;
  OK(repack_instance_read_buffer(text, (int64_t)strlen(text), REPACK_FORMAT_AUTO, NULL, &instance, error));
  OK(repack_instance_remove_disk(instance, 0, error));
  OK(repack_instance_disk_entities(instance, &entities, error));
  repack_instance_free(instance);
  return entities;
}

static void test_disks_are_traced_to_their_entities(repack_error* error) {
  const char* dxf =
      "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nPIN\n0\nCIRCLE\n5\nB1\n10\n0\n20\n0\n40\n1\n0\nENDBLK\n0\nENDSEC\n"
      "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n5\nA0\n10\n0\n20\n0\n40\n20\n"
      "0\nCIRCLE\n5\nA1\n10\n-6\n20\n0\n40\n1\n0\nCIRCLE\n5\n2F\n10\n-3\n20\n0\n40\n1\n"
      "0\nINSERT\n5\n30\n2\nPIN\n10\n0\n20\n0\n0\nCIRCLE\n10\n3\n20\n0\n40\n1\n0\nENDSEC\n0\nEOF\n";
  CHECK(HOLDS(entities_of(dxf, error), "2F\00030\0\0"));
  const char* svg =
      "<svg xmlns:inkscape='http://www.inkscape.org/namespaces/inkscape' viewBox='0 0 20 9'>"
      "<rect width='20' height='9'/><circle id='first' cx='2' cy='2' r='1'/>"
      "<circle id='c_x20_1' inkscape:label='A2' cx='5' cy='2' r='1'/><use id='u1' href='#first' "
      "x='9'/></svg>";
  CHECK(HOLDS(entities_of(svg, error), "c_x20_1\0u1\0"));
}

/* A result's tolerance is that of its own, smaller disks, and so stricter than the fit's would be. */
static void test_a_result_can_be_fitted_again(int round, repack_error* error) {
  repack_instance* sheet = NULL;
  repack_options* options = new_repeatable_options(50000, error);
  repack_result* result = NULL;
  double stated = 0;
  double tolerance = 0;
  double diameter = 0;
  OK(repack_instance_new(30, 30, 1, &sheet, error));
  OK(repack_instance_set_round(sheet, round, error));
  OK(repack_solve(sheet, options, NULL, &result, error));
  repack_instance_free(sheet);
  OK(repack_result_to_instance(result, &sheet, error));
  OK(repack_result_tolerance(result, &stated, error));
  repack_result_free(result);
  OK(repack_instance_clear_disks(sheet, error));
  OK(repack_fit_diameter(sheet, round ? 7 : 9, options, NULL, &result, error));
  OK(repack_result_diameter(result, &diameter, error));
  OK(repack_result_tolerance(result, &tolerance, error));
  CHECK(fabs(diameter - 10) < 1e-6 && tolerance == stated);
  check_valid(result, error);
  repack_result_free(result);
  repack_options_free(options);
  repack_instance_free(sheet);
}

int main(void) {
  repack_error* error = new_error();
  test_moving_and_removing_a_disk(error);
  test_options_read_back_and_clone(error);
  test_read_options_read_back_and_clone(error);
  test_a_control_is_reused(error);
  test_disks_are_traced_to_their_entities(error);
  test_a_result_can_be_fitted_again(0, error);
  test_a_result_can_be_fitted_again(1, error);
  repack_error_free(error);
  return 0;
}
