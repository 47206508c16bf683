/*
 * usage: fixtures FIXTURES.tsv, from the project's root.
 * Runs the fixtures through the C API and prints all that comes back. Each binding has a twin of this
 * program, whose output must be the same to the byte. A double is printed as the 16 hexadecimal digits of its
 * bits.
 */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "repack.h"

static repack_error* error;

/* For calls that no fixture expects to fail. */
static void must(repack_code code) {
  if (code == REPACK_OK) return;
  fprintf(stderr, "%s\n", repack_error_message(error));
  exit(1);
}

static uint64_t bits(double value) {
  uint64_t word = 0;
  memcpy(&word, &value, sizeof word);
  return word;
}

static void print_disks(const repack_result* result) {
  int64_t count = 0;
  must(repack_result_disk_count(result, &count, error));
  double* to = calloc(4 * (size_t)count + 1, sizeof *to);
  repack_disk_kind* kinds = calloc((size_t)count + 1, sizeof *kinds);
  double* from = to + 2 * count;
  must(repack_result_disks(result, to, count, error));
  must(repack_result_disks_from(result, from, count, error));
  must(repack_result_disk_kinds(result, kinds, count, error));
  for (int64_t i = 0; i < count; ++i) {
    const char* id = NULL;
    must(repack_result_disk_id(result, i, &id, error));
    printf("disk %s %016" PRIx64 " %016" PRIx64 " [%s]", repack_disk_kind_name(kinds[i]), bits(to[2 * i]),
           bits(to[2 * i + 1]), id);
    if (kinds[i] == REPACK_DISK_MOVED)
      printf(" from %016" PRIx64 " %016" PRIx64, bits(from[2 * i]), bits(from[2 * i + 1]));
    printf("\n");
  }
  free(to);
  free(kinds);
}

static void print_tradeoff(const repack_result* result) {
  int64_t count = 0;
  must(repack_result_tradeoff_count(result, &count, error));
  int64_t* moves = calloc(2 * (size_t)count, sizeof *moves);
  must(repack_result_tradeoff(result, moves, moves + count, count, error));
  for (int64_t i = 0; i < count; ++i)
    printf("tradeoff %" PRId64 " %" PRId64 "\n", moves[i], moves[count + i]);
  free(moves);
}

static void print_result(const repack_result* result) {
  repack_status status = 0;
  repack_stop stop = 0;
  int64_t counts[4];
  double lengths[4];
  const char* proof = NULL;
  must(repack_result_status(result, &status, error));
  must(repack_result_stop(result, &stop, error));
  must(repack_result_added(result, &counts[0], error));
  must(repack_result_moved(result, &counts[1], error));
  must(repack_result_added_upper_bound(result, &counts[2], error));
  must(repack_result_moved_lower_bound(result, &counts[3], error));
  must(repack_result_size(result, &lengths[0], &lengths[1], error));
  must(repack_result_diameter(result, &lengths[2], error));
  must(repack_result_tolerance(result, &lengths[3], error));
  must(repack_result_proof(result, &proof, error));
  printf("result %s %s", repack_status_name(status), repack_stop_name(stop));
  for (int i = 0; i < 4; ++i) printf(" %" PRId64, counts[i]);
  for (int i = 0; i < 4; ++i) printf(" %016" PRIx64, bits(lengths[i]));
  printf("\nproof [%s]\n", proof);
  print_tradeoff(result);
  print_disks(result);
}

static repack_code check(const repack_instance* instance) {
  repack_report* report = NULL;
  const repack_code code = repack_check(instance, &report, error);
  if (code != REPACK_OK) return code;
  int32_t valid = 0;
  int64_t places = 0;
  int64_t bound = 0;
  double density = 0;
  const char* fault = NULL;
  must(repack_report_valid(report, &valid, error));
  must(repack_report_free_places(report, &places, error));
  must(repack_report_added_upper_bound(report, &bound, error));
  must(repack_report_density(report, &density, error));
  must(repack_report_fault(report, &fault, error));
  printf("report %d %" PRId64 " %" PRId64 " %016" PRIx64 " [%s]\n", (int)valid, places, bound, bits(density),
         fault);
  repack_report_free(report);
  return REPACK_OK;
}

/* Applies the rest of the line that strtok is on, and returns the count for fit. */
static int64_t read_settings(repack_options* options) {
  int64_t count = 0;
  for (char* key = strtok(NULL, "=\t\r\n"); key != NULL; key = strtok(NULL, "=\t\r\n")) {
    const char* value = strtok(NULL, "\t\r\n");
    const int64_t whole = strtoll(value, NULL, 10);
    repack_method method = REPACK_METHOD_AUTO;
    if (strcmp(key, "count") == 0) count = whole;
    if (strcmp(key, "add") == 0) must(repack_options_set_add(options, whole, error));
    if (strcmp(key, "minimize_moves") == 0)
      must(repack_options_set_minimize_moves(options, whole != 0, error));
    if (strcmp(key, "epsilon") == 0) must(repack_options_set_epsilon(options, strtod(value, NULL), error));
    if (strcmp(key, "seed") == 0) must(repack_options_set_seed(options, strtoull(value, NULL, 10), error));
    if (strcmp(key, "moves") == 0) {
      must(strcmp(value, "all") == 0 ? repack_options_set_moves_all(options, error)
                                     : repack_options_set_moves(options, whole, error));
    }
    if (strcmp(key, "method") == 0) {
      must(repack_method_from_name(value, &method, error));
      must(repack_options_set_method(options, method, error));
    }
  }
  return count;
}

static repack_code act(const char* action, const repack_instance* instance) {
  int64_t warnings = 0;
  must(repack_instance_warning_count(instance, &warnings, error));
  for (int64_t i = 0; i < warnings; ++i) {
    const char* warning = NULL;
    must(repack_instance_warning(instance, i, &warning, error));
    printf("warning [%s]\n", warning);
  }
  if (strcmp(action, "check") == 0) return check(instance);

  repack_options* options = NULL;
  must(repack_options_new(&options, error));
  must(repack_options_set_work_limit(options, 200000, error));
  must(repack_options_set_time_limit(options, INFINITY, error));
  must(repack_options_set_threads(options, 2, error));
  const int64_t count = read_settings(options);
  repack_result* result = NULL;
  const repack_code code = strcmp(action, "solve") == 0
                               ? repack_solve(instance, options, NULL, &result, error)
                           : strcmp(action, "fit_width") == 0
                               ? repack_fit_width(instance, count, options, NULL, &result, error)
                               : repack_fit_diameter(instance, count, options, NULL, &result, error);
  if (code == REPACK_OK) print_result(result);
  repack_result_free(result);
  repack_options_free(options);
  return code;
}

int main(int argc, char** argv) {
  FILE* fixtures = argc == 2 ? fopen(argv[1], "r") : NULL;
  if (fixtures == NULL || repack_error_new(&error) != REPACK_OK) return 2;
  char line[1024];
  while (fgets(line, sizeof line, fixtures) != NULL) {
    if (line[0] == '#') continue;
    printf("case %s\n", strtok(line, "\t"));
    const char* action = strtok(NULL, "\t");
    repack_instance* instance = NULL;
    repack_code code =
        repack_instance_read_file(strtok(NULL, "\t\r\n"), REPACK_FORMAT_AUTO, NULL, &instance, error);
    if (code == REPACK_OK) code = act(action, instance);
    if (code != REPACK_OK) printf("error %s [%s]\n", repack_code_name(code), repack_error_message(error));
    repack_instance_free(instance);
  }
  repack_error_free(error);
  return fclose(fixtures) == 0 ? 0 : 2;
}
