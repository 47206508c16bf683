// What is asked of an instance, and how hard to try. The fields are the options of repack_options. Their
// ranges are in capi/option_table.h, and are checked as each is set.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "model/order/order.h"
#include "run/limits.h"

namespace repack {

inline constexpr std::int64_t kAllMoves = std::numeric_limits<std::int64_t>::max();
inline constexpr int kMaxThreads = 1024;

enum class Method : std::uint8_t { kAuto, kSearch, kExact, kColorCoding };

/// The direction of the straight lines that new disks must lie on.
enum class RowRule : std::uint8_t { kNone, kX, kY, kAny };

struct Question : Effort {
  std::optional<std::int64_t> add;    ///< If it is empty, as many as possible are added.
  std::optional<std::int64_t> moves;  ///< If it is empty, move_budget gives the default.
  bool minimize_moves = false;        ///< It needs `add`.
  double epsilon = 0;                 ///< It is in [0, 1), and above 0 only without `add`.
  Method method = Method::kAuto;
  RowRule rows = RowRule::kNone;
  bool certify = false;  ///< Whether the result gets a certificate of its bound.
  Order parts;           ///< If there are any, they take the place of `add`.
};

inline std::int64_t move_budget(const Question& question) {
  return question.moves.value_or(question.minimize_moves ? kAllMoves : 0);
}

/// Whether it asks for something that only `solve` can do: the fewest moves, a method of its own, rows, or a
/// certificate.
inline bool needs_solve(const Question& question) {
  return question.minimize_moves || question.method != Method::kAuto || question.rows != RowRule::kNone ||
         question.certify;
}

/// Throws Error for options that contradict each other.
void validate(const Question& question);

/// Throws Error if the question has an option that needs all disks to be equal.
void require_several_sizes_allowed(const Question& question);

/// Returns the question's parts, or else the one part that its `add` stands for.
Order order_of(const Question& question, const Sheet& sheet);

/// If all disks of the instance and of the question are equal, and its parts either all have counts or have
/// none, returns the same question by `add`. It keeps its parts, for the result.
std::optional<Question> as_equal_disks(const Instance& instance, const Question& question);

}  // namespace repack
