#include "io/json/saved.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <memory>
#include <optional>
#include <utility>

#include "io/json/json.h"
#include "io/json/value_path.h"
#include "io/json/values.h"
#include "io/names.h"
#include "io/value_range.h"
#include "model/verify.h"
#include "support/error.h"

namespace repack {
namespace {

using json::label;
using json::number;

constexpr double kMostExactCount = 9e15;

void require_unedited(bool holds, const std::string& what) {
  if (!holds) throw Error(ErrorKind::kParse, Cause("edited_result"), "the result was edited: " + what);
}

std::int64_t whole(const JsonValue& value, double most = kMaxDisks) {
  const double read = number(value);
  if (read < 0 || read > most || read != std::floor(read)) json::refuse("expected a count or an index");
  return static_cast<std::int64_t>(read);
}

double amount(const JsonValue& value) { return in_range(number(value), Range::kNotNegative, "the value"); }

template <class Enum, class Names>
Enum named(const Names& names, const JsonValue& value) {
  const auto name = std::find(names.begin(), names.end(), label(value));
  if (name == names.end()) json::refuse("this word is not known to this release of repack");
  return static_cast<Enum>(name - names.begin());
}

/// Whether `path` starts with `prefix`, which it then loses.
bool within(std::string_view& path, std::string_view prefix) {
  if (path.substr(0, prefix.size()) != prefix) return false;
  path.remove_prefix(prefix.size());
  return true;
}

/// Reads the members that "result" and "plan" both have.
template <class ResultOrPlan>
void read_outcome(std::string_view path, const JsonValue& value, ResultOrPlan& outcome) {
  if (path == "status") outcome.status = named<Status>(kStatusNames, value);
  if (path == "stop") outcome.stop = named<Stop>(kStopNames, value);
  if (path == "added") outcome.added = whole(value, kMostExactCount);
  if (path == "moved") outcome.moved = whole(value, kMostExactCount);
  if (path == "seconds") outcome.seconds = amount(value);
  if (path == "found_after") outcome.found_after = amount(value);
  if (path == "proof[]") outcome.proof.append(outcome.proof.empty() ? "" : "\n").append(label(value));
  if (!within(path, "parts[]")) return;
  if (path.empty()) {
    if (count(outcome.parts) == kMaxParts) json::refuse("there are too many parts");
    outcome.parts.emplace_back();
    outcome.added_of_parts.push_back(0);
  }
  if (path == ".diameter") outcome.parts.back().diameter = number(value);
  if (path == ".name") outcome.parts.back().name = label(value);
  if (path == ".wanted") outcome.parts.back().wanted = whole(value);
  if (path == ".added") outcome.added_of_parts.back() = whole(value, kMostExactCount);
}

// Each moved disk is set down once, and parked at most once before that. Each new disk is set down once.
bool steps_agree(const Result& result) {
  if (result.moved == 0) return result.steps.empty();
  const Points& given = result.instance->disks;
  std::vector<std::optional<Step::Action>> last(result.disks.size());
  std::int64_t placed = 0;
  for (const auto [action, disk] : result.steps) {
    if (disk >= count(last) || (disk >= count(given)) != (action == Step::Action::kAdd)) return false;
    if (disk < count(given) && given[disk] == result.disks[disk]) return false;
    if (last[disk] && (last[disk] != Step::Action::kPark || action != Step::Action::kMove)) return false;
    last[disk] = action;
    if (action != Step::Action::kPark) ++placed;
  }
  return placed == result.added + result.moved;
}

/// Gives the events of one result to the reader of instances, and takes from them what that passes over.
class ResultBuilder {
 public:
  JsonHandler& layout() { return *layout_; }

  /// `path` is from the result's own object.
  void read(std::string_view path, const JsonValue& value) {
    if (within(path, ".disks[]")) return read_marks(path, value);
    if (!within(path, ".result.")) return;
    has_status_ = has_status_ || path == "status";
    read_outcome(path, value, result_);
    if (path == "added_upper_bound") result_.added_upper_bound = whole(value, kMostExactCount);
    if (path == "moved_lower_bound") result_.moved_lower_bound = whole(value, kMostExactCount);
    if (path == "yield") result_.yield = amount(value);
    if (path == "warnings[]") result_.warnings.emplace_back(label(value));
    if (path == "tradeoff[]") result_.tradeoff.emplace_back();
    if (path == "tradeoff[].moves") result_.tradeoff.back().moves = whole(value);
    if (path == "tradeoff[].added") result_.tradeoff.back().added = whole(value);
    if (path == "steps[]") result_.steps.emplace_back();
    if (path == "steps[].action") result_.steps.back().action = named<Step::Action>(kStepNames, value);
    if (path == "steps[].disk") result_.steps.back().disk = static_cast<int>(whole(value));
    if (within(path, "set_out.")) read_set_out(path, value);
  }

  Result take() {
    const Instance all = layout_->take().instance;
    if (!has_status_ || !all.sheet.tolerance)
      throw Error(ErrorKind::kParse, Cause("not_a_result"), "this is a layout, but not the result of a run");
    validate_boundaries(all.sheet);
    validate(all);
    result_.instance = given_disks(all);
    result_.disks = all.disks;
    result_.tolerance = *all.sheet.tolerance;
    validate(*result_.instance, result_.parts);
    check_counts(all);
    verify();
    return std::move(result_);
  }

 private:
  void read_marks(std::string_view path, const JsonValue& value) {
    if (path.empty()) ++disks_;
    if (path == ".from[]") from_[disks_ - 1].push_back(number(value));
    if (path == ".part") result_.part_of.push_back(static_cast<int>(whole(value)));
    if (path == ".added" && json::expect(value, JsonType::kBoolean).boolean) {
      first_added_ = first_added_.value_or(disks_ - 1);
      ++marked_as_added_;
    }
  }

  void read_set_out(std::string_view path, const JsonValue& value) {
    SetOut& set = result_.set_out;
    if (path == "first[]") set.first = {set.first.y, number(value)};  // The x arrives first, and shifts left.
    if (path == "angle") set.angle = number(value);
    if (path == "step") set.step = amount(value);
    if (path == "rows[]") set.rows.emplace_back();
    if (path == "rows[].place") set.rows.back().place = number(value);
    if (path == "rows[].offset") set.rows.back().offset = number(value);
    if (path == "rows[].count") set.rows.back().count = static_cast<int>(whole(value));
  }

  [[nodiscard]] std::shared_ptr<const Instance> given_disks(Instance given) const {
    const std::size_t size = first_added_.value_or(disks_);
    const auto shorten = [size](auto& list) { list.resize(std::min(list.size(), size)); };
    shorten(given.disks);
    shorten(given.locked);
    shorten(given.ids);
    shorten(given.diameters);
    shorten(given.names);
    for (const auto& [disk, from] : from_) {
      require_unedited(disk < size && from.size() == 2 && !is_locked(given, disk) &&
                           given.disks[disk] != Point{from[0], from[1]},
                       "disks[" + std::to_string(disk) + "] cannot have moved as its \"from\" says");
      given.disks[disk] = {from[0], from[1]};
    }
    validate(given);
    return std::make_shared<const Instance>(std::move(given));
  }

  void check_counts(const Instance& all) const {
    const Result& result = result_;
    const int added = count(result.disks) - count(result.instance->disks);
    require_unedited(result.added == added && marked_as_added_ == added &&
                         result.added_upper_bound >= added && result.moved == count(from_),
                     "its counts do not agree with the disks that are marked as added and moved");
    std::vector<std::int64_t> of_parts(result.parts.size());
    for (const int part : result.part_of) {
      require_unedited(part < count(of_parts), "a disk is of a part that it lacks");
      ++of_parts[part];
    }
    require_unedited(
        of_parts == result.added_of_parts && count(result.part_of) == (of_parts.empty() ? 0 : added),
        "the counts of its parts do not agree with its disks");
    for (std::size_t disk = result.instance->disks.size(); disk < result.disks.size(); ++disk) {
      require_unedited(diameter_of(result, disk) == diameter_of(all, disk),
                       disk_name(all, disk) + " is not of the size that was asked for");
    }
    std::int64_t in_rows = 0;
    for (const SetOut::Row& row : result.set_out.rows) in_rows += row.count;
    require_unedited(result.set_out.rows.empty() || in_rows == added, "its rows do not agree with its disks");
    require_unedited(steps_agree(result), "its steps do not agree with its disks");
  }

  void verify() const {
    const Instance& given = *result_.instance;
    const Inspection inspection = inspect(given, size_range(given, result_.parts));
    const Verifier verifier(given.sheet, result_.tolerance, inspection.shape);
    if (!verifier.accepts(result_.disks, given.disks, diameters_of(result_))) {
      throw Error(ErrorKind::kInvalidLayout, Cause("edited_result"),
                  "the result was edited: its disks overlap, leave the sheet or enter a keep-out");
    }
  }

  std::unique_ptr<InstanceHandler> layout_ = instance_handler();
  Result result_;
  bool has_status_ = false;
  std::size_t disks_ = 0;
  std::optional<std::size_t> first_added_;
  std::int64_t marked_as_added_ = 0;
  std::map<std::size_t, std::vector<double>> from_;  // By disk.
};

/// Reads a result, or with `is_plan` a plan, which has a result for each item of its "sheets".
class SavedHandler final : public JsonHandler {
 public:
  explicit SavedHandler(bool is_plan) : sheet_path_(is_plan ? ".sheets[]" : "") {}

  void key(std::string_view name) override {
    path_.key(name);
    if (sheet_) sheet_->layout().key(name);
  }

  void value(const JsonValue& value) override {
    std::string_view path = path_.value(value);
    if (path == sheet_path_) {
      sheet_.emplace();
      plan_.sheets.emplace_back();
    }
    if (sheet_ && within(path, sheet_path_)) {
      sheet_->layout().value(value);
      sheet_->read(path, value);
      if (path == ".source") plan_.sheets.back().source = label(value);
      if (path == ".cost") cost_ = amount(value);
    } else if (within(path, ".plan.")) {
      has_status_ = has_status_ || path == "status";
      read_outcome(path, value, plan_);
      if (path == "cost") plan_.cost = amount(value);
      if (path == "cost_lower_bound") plan_.cost_lower_bound = amount(value);
    }
  }

  void close() override {
    if (sheet_) sheet_->layout().close();
    if (path_.close() != sheet_path_ || !sheet_) return;
    Plan::Part& part = plan_.sheets.back();
    part.result = last_ = std::make_shared<Result>(sheet_->take());
    sheet_.reset();
    // Only a sheet that is bought has a cost. The file does not number the kinds of stock.
    if (const std::optional<double> cost = std::exchange(cost_, std::nullopt)) {
      const Sheet& sheet = part.result->instance->sheet;
      part.cost = *cost;
      part.stock = stocks_.try_emplace({part.source, {*cost, sheet.width, sheet.height}}, count(stocks_))
                       .first->second;
    }
  }

  Result take_result() { return std::move(*last_); }

  Plan take_plan() {
    if (!has_status_) throw Error(ErrorKind::kParse, Cause("not_a_result"), "this is not a plan");
    std::int64_t added = 0;
    std::int64_t moved = 0;
    for (const Plan::Part& sheet : plan_.sheets) {
      added += sheet.result->added;
      moved += sheet.result->moved;
      require_unedited(sheet.result->parts.size() == plan_.parts.size(),
                       "a sheet has other parts than the plan");
    }
    require_unedited(added == plan_.added && moved == plan_.moved, "its counts do not agree with its sheets");
    for (const Part& part : plan_.parts) validate(part);
    return std::move(plan_);
  }

 private:
  std::string_view sheet_path_;
  ValuePath path_;
  std::optional<ResultBuilder> sheet_;  // The one that is being read.
  std::optional<double> cost_;          // Its cost.
  std::shared_ptr<Result> last_;
  Plan plan_;
  bool has_status_ = false;
  std::map<std::pair<std::string, std::array<double, 3>>, int> stocks_;  // By source, cost and size.
};

}  // namespace

Result read_saved_result(std::string_view text) {
  SavedHandler handler(false);
  parse_json(text, handler);
  return handler.take_result();
}

Plan read_saved_plan(std::string_view text) {
  SavedHandler handler(true);
  parse_json(text, handler);
  return handler.take_plan();
}

}  // namespace repack
