// The exact predicates where the processor ignores the rounding mode. For WebAssembly, a second program runs
// this against predicates that were compiled without telling CGAL so.
#include <gtest/gtest.h>

#include "geometry/predicates.h"

namespace repack {
namespace {

// Rounded to the nearest, each of these sums would be exactly 0.
TEST(Rounding, NeverDecidesASign) {
  EXPECT_EQ(exact_sign({1, 1e-30, -1}), 1);
  EXPECT_EQ(exact_sign({1, -1e-30, -1}), -1);
  EXPECT_EQ(exact_compare_length({3}, {4, 1e-30}, {5}), 1);
  EXPECT_EQ(exact_compare_length({3}, {4, -1e-30}, {5}), -1);
  EXPECT_EQ(exact_compare_length({3}, {4}, {5}), 0);
}

}  // namespace
}  // namespace repack
