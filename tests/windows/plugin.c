/* A DLL that carries the static library. Solving draws in threads, exceptions and the C++ library. */
#include <repack.h>
#include <stddef.h>

repack_code plugin_solve(const repack_instance* instance, repack_result** result) {
  return repack_solve(instance, NULL, NULL, result, NULL);
}
