#include "model/question.h"

#include <algorithm>

#include "support/error.h"

namespace repack {

void validate(const Question& question) {
  const auto require = [](bool holds, const char* message) {
    require_argument(holds, Cause("conflicting_options"), message);
  };
  require(!question.add || question.parts.empty(),
          "an order takes the place of the number to add, so give only one");
  const bool counted = question.add || std::any_of(question.parts.begin(), question.parts.end(),
                                                   [](const Part& part) { return part.wanted.has_value(); });
  require(counted || !question.minimize_moves, "minimizing moves needs the number of disks to add");
  require(question.epsilon == 0 || !counted,
          "epsilon applies to adding as many as possible, not to a given number to add");
  if (question.rows == RowRule::kNone) return;
  require(move_budget(question) == 0 && !question.minimize_moves,
          "rows are laid about the disks as they lie, so they cannot go with moves");
  require(question.epsilon == 0 && question.method == Method::kAuto,
          "rows have a search of their own, so they cannot go with an epsilon or a method");
}

void require_several_sizes_allowed(const Question& question) {
  const char* option = question.rows != RowRule::kNone           ? "the rows option"
                       : question.epsilon > 0                    ? "the epsilon option"
                       : question.method == Method::kColorCoding ? "colour coding"
                       : question.certify                        ? "a certificate"
                                                                 : nullptr;
  if (option == nullptr) return;
  throw Error(ErrorKind::kInvalidArgument, Cause("needs_equal_disks"),
              option + std::string(" needs disks of one size, and parts that all have counts or have none"));
}

Order order_of(const Question& question, const Sheet& sheet) {
  return question.parts.empty() ? Order{{sheet.diameter, question.add, ""}} : question.parts;
}

std::optional<Question> as_equal_disks(const Instance& instance, const Question& question) {
  if (size_range(instance, question.parts).several()) return std::nullopt;
  Question equal = question;
  for (const Part& part : question.parts) {
    if (part.wanted.has_value() != question.parts.front().wanted.has_value()) return std::nullopt;
    if (part.wanted) equal.add = equal.add.value_or(0) + *part.wanted;
  }
  return equal;
}

}  // namespace repack
