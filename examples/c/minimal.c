/* Makes room for a second disk on a sheet whose only disk is in the way. */
#include <repack.h>
#include <stdio.h>

int main(void) {
  double centers[4] = {45, 20}; /* x0, y0, x1, y1 */
  repack_error* error = NULL;
  repack_instance* sheet = NULL;
  repack_options* options = NULL;
  repack_result* result = NULL;
  int64_t count = 0;

  repack_code failed = repack_error_new(&error);                        /* REPACK_OK is 0. */
  if (!failed) failed = repack_instance_new(90, 40, 40, &sheet, error); /* width, height, diameter */
  if (!failed) failed = repack_instance_add_disks(sheet, centers, NULL, 1, error);
  if (!failed) failed = repack_options_new(&options, error);
  if (!failed) failed = repack_options_set_add(options, 1, error);
  if (!failed) failed = repack_options_set_moves(options, 1, error);
  if (!failed) failed = repack_solve(sheet, options, NULL, &result, error);
  if (!failed) failed = repack_result_disks(result, centers, 2, error);
  if (!failed) failed = repack_result_disk_count(result, &count, error);
  if (failed) fprintf(stderr, "%s\n", repack_error_message(error));
  for (int i = 0; i < count; ++i) printf("disk %d at (%g, %g)\n", i, centers[2 * i], centers[2 * i + 1]);

  repack_result_free(result);
  repack_options_free(options);
  repack_instance_free(sheet);
  repack_error_free(error);
  return failed;
}
