/* The host's floating-point environment neither matters nor changes, and callbacks run in it. */
#include <fenv.h>

#include "check.h"

#ifdef __SSE2__
#include <xmmintrin.h>

enum { FLUSH_SUBNORMALS = 0x8040, TRAP_MASKS = 0x1F80 };

/* Flushes subnormal numbers to zero, and traps on every exception, an inexact result included. */
static void harden(void) { _mm_setcsr((_mm_getcsr() | FLUSH_SUBNORMALS) & ~(unsigned)TRAP_MASKS); }
/* MinGW's fesetenv leaves this register alone. */
static void soften(void) { _mm_setcsr(TRAP_MASKS); }
static unsigned vector_state(void) { return _mm_getcsr(); }
#else
static void harden(void) {}
static void soften(void) {}
static unsigned vector_state(void) { return 0; }
#endif

typedef struct {
  int rounding;
  unsigned vector_state;
  int callbacks;
} host;

static void check_environment(const host* expected) {
  CHECK(fegetround() == expected->rounding);
  CHECK(vector_state() == expected->vector_state);
  CHECK(fetestexcept(FE_ALL_EXCEPT) == 0);
}

static void on_progress(repack_control* control, void* user_data) {
  host* expected = user_data;
  check_environment(expected);
  CHECK(repack_control_progress(control, NULL, NULL, NULL, NULL, NULL, NULL, NULL) == REPACK_OK);
  ++expected->callbacks;
}

static layout read_and_solve(const repack_options* options, repack_error* error) {
  /* 5e-324 is subnormal: a host that flushes takes it for 0. */
  const char* text =
      "{\"width\": 0.73, \"height\": 0.61, \"diameter\": 0.1, \"origin\": [-0.1, -0.3], \"disks\": [{\"x\": "
      "5e-324, \"y\": 0.1}]}";
  repack_instance* instance = NULL;
  OK(repack_instance_read_buffer(text, (int64_t)strlen(text), REPACK_FORMAT_JSON, NULL, &instance, error));
  REFUSED(repack_instance_set_gap(instance, NAN, error), "gap");
  REFUSED(repack_instance_set_gap(instance, -5e-324, error), "gap");
  const layout found = solve_layout(instance, options, error);
  repack_instance_free(instance);
  return found;
}

int main(void) {
  const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  repack_error* error = new_error();
  repack_options* options = new_repeatable_options(20000, error);
  OK(repack_options_set_threads(options, 2, error));
  const layout usual = read_and_solve(options, error);
  CHECK(usual.count > 40 && usual.centers[0] == 5e-324);

  for (int i = 0; i < 3; ++i) {
    CHECK(feclearexcept(FE_ALL_EXCEPT) == 0 && fesetround(modes[i]) == 0);
    harden();
    host expected = {modes[i], vector_state(), 0};
    OK(repack_options_set_progress_callback(options, on_progress, &expected, error));
    const layout found = read_and_solve(options, error);
    check_environment(&expected);
    soften();
    CHECK(fesetenv(FE_DFL_ENV) == 0);
    CHECK(expected.callbacks >= 2 && same_layout(&found, &usual));
  }
  repack_options_free(options);
  repack_error_free(error);
  return 0;
}
