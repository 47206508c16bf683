// Builds an instance straight from JSON events. A tree in between would take too much memory for millions of
// disks.
#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "io/json/boundaries.h"
#include "io/json/json.h"
#include "io/json/parser.h"
#include "io/json/plan_sheet.h"
#include "io/json/values.h"
#include "io/overrides.h"
#include "io/text/utf8.h"
#include "io/units/conversion.h"
#include "io/value_range.h"
#include "support/containers.h"
#include "support/error.h"
#include "support/number_text.h"
#include "support/phrases.h"

namespace repack {
namespace {

using json::expect;
using json::label;
using json::number;
using json::refuse;

constexpr std::size_t kMaxUnknownKeys = 10;

// The keys that have no branch in InstanceBuilder are written for other programs, and are skipped unread.
constexpr std::array<std::string_view, 23> kTopKeys = {
    "format",    "width",     "height", "origin",  "units",    "diameter",        "gap",        "margin",
    "tolerance", "disks",     "round",  "outline", "boundary", "curve_error",     "keep_out",   "arc_error",
    "result",    "reduction", "source", "cost",    "sheets",   "given_tolerance", "guessed_dpi"};
constexpr std::array<std::string_view, 9> kDiskKeys = {"x",    "y",    "locked", "id",  "diameter",
                                                       "name", "from", "added",  "part"};

/// Returns the list's own copy of the name, which outlasts the event, or "" if the list lacks it.
template <class Keys>
std::string_view find_key(const Keys& keys, std::string_view name) {
  const auto key = std::find(keys.begin(), keys.end(), name);
  return key == keys.end() ? std::string_view() : *key;
}

constexpr Cause kSeveralPlanSheets("several_plan_sheets");

[[noreturn]] void refuse_too_many_disks() {
  throw Error(ErrorKind::kLimit, Cause("too_many_disks"),
              "\"disks\" has more than the limit of " + std::to_string(kMaxDisks) + " disks");
}

int checked_format(double format) {
  if (format < 1 || format != std::floor(format)) {
    refuse("the format must be a whole number from 1, not " + number_text(format));
  }
  if (format > kJsonFormatOfSizes) {
    throw Error(ErrorKind::kParse, Cause("newer_format"),
                "format " + number_text(format) +
                    " needs a newer release of repack; this one reads formats up to " +
                    std::to_string(kJsonFormatOfSizes));
  }
  return static_cast<int>(format);
}

class InstanceBuilder final : public InstanceHandler {
 public:
  explicit InstanceBuilder(ReadOptions options) : options_(std::move(options)) {}

  void key(std::string_view name) override {
    if (skipped_depth_ > 0) return;
    if (scope_ == JsonScope::kShapes) {
      key_ = shapes_.key(name) ? "keep_out" : "";
      if (key_.empty()) warn_of_unknown_key(name);
      return;
    }
    const bool in_disk = scope_ == JsonScope::kDisk;
    key_ = in_disk ? find_key(kDiskKeys, name) : find_key(kTopKeys, name);
    if (key_.empty()) return warn_of_unknown_key(name);
    std::vector<std::string_view>& seen = in_disk ? disk_keys_ : top_keys_;
    // Format 1 knew none of these keys, and so let them repeat.
    const bool may_repeat =
        in_disk && format_ < kJsonFormatOfSizes && (key_ == "diameter" || key_ == "name" || key_ == "part");
    if (may_repeat) return;
    if (contains(seen, key_)) refuse("duplicate key " + in_quotes(name));
    seen.push_back(key_);
  }

  void value(const JsonValue& value) override {
    if (skipped_depth_ > 0) return skip(value);
    switch (scope_) {
      case JsonScope::kDocument:
        expect(value, JsonType::kObject);
        scope_ = JsonScope::kTop;
        return;
      case JsonScope::kTop:
        return read_top_member(value);
      case JsonScope::kOrigin:
        if (origin_size_ == 2) refuse("the origin must be two numbers, [x, y]");
        (origin_size_++ == 0 ? instance().sheet.origin.x : instance().sheet.origin.y) = number(value);
        return;
      case JsonScope::kDisks:
        return open_disk(value);
      case JsonScope::kDisk:
        return read_disk_member(value);
      case JsonScope::kShapes:
        return std::exchange(key_, "keep_out").empty() ? skip(value) : shapes_.value(value);
    }
  }

  void close() override {
    if (skipped_depth_ > 0) {
      --skipped_depth_;
    } else if (scope_ == JsonScope::kDisk) {
      if (!contains(disk_keys_, "x")) refuse("the disk has no \"x\"");
      if (!contains(disk_keys_, "y")) refuse("the disk has no \"y\"");
      scope_ = JsonScope::kDisks;
    } else if (scope_ == JsonScope::kShapes) {
      shapes_.close();
      if (!shapes_.open()) scope_ = JsonScope::kTop;
    } else if (scope_ == JsonScope::kTop) {
      settle_diameters();
      require_sizes();
    } else {
      if (scope_ == JsonScope::kOrigin && origin_size_ != 2) refuse("the origin must be two numbers, [x, y]");
      scope_ = JsonScope::kTop;
    }
  }

  Reading take() override {
    Sheet& sheet = instance().sheet;
    // The shapes take their precision from the diameter that will hold, in the file's unit.
    const double stated = sheet.diameter;
    const double factor = conversion_for(sheet, options_).factor.value();
    if (options_.diameter) sheet.diameter = *options_.diameter / factor;
    if (sheet.diameter == 0 && options_.default_diameter)
      sheet.diameter = *options_.default_diameter / factor;
    if (sheet.diameter == 0)
      sheet.diameter = stand_in_diameter(options_.width ? *options_.width / factor : sheet.width,
                                         options_.height ? *options_.height / factor : sheet.height);
    choose_boundaries(std::move(shapes_), arc_error_, reading_);
    if (options_.diameter || options_.default_diameter) sheet.diameter = stated;
    override_sheet(reading_, options_);
    warn_of_drawing_options(reading_, options_, "JSON");
    warn_of_table_options(reading_, options_, "JSON");
    return std::move(reading_);
  }

 private:
  enum class JsonScope : std::uint8_t { kDocument, kTop, kOrigin, kDisks, kDisk, kShapes };

  Instance& instance() { return reading_.instance; }

  /// Passes over all that is within the value, if it is an array or an object.
  void skip(const JsonValue& value) {
    if (value.type == JsonType::kArray || value.type == JsonType::kObject) ++skipped_depth_;
  }

  void read_top_member(const JsonValue& value) {
    Sheet& sheet = instance().sheet;
    // A value that an option replaces may be out of range.
    const auto length = [&](Range range, std::optional<double> replacement = std::nullopt) {
      const double given = number(value);
      return replacement ? *replacement : in_range(given, range, key_);
    };
    if (key_ == "format") format_ = checked_format(number(value));
    if (key_ == "width") sheet.width = length(Range::kPositive, options_.width);
    if (key_ == "height") sheet.height = length(Range::kPositive, options_.height);
    if (key_ == "diameter") sheet.diameter = options_.diameter ? number(value) : length(Range::kPositive);
    if (key_ == "gap") sheet.gap = length(Range::kNotNegative, options_.gap);
    if (key_ == "margin") sheet.margin = length(Range::kFinite, options_.margin);
    if (key_ == "tolerance") sheet.tolerance = length(Range::kNotNegative, options_.tolerance);
    if (key_ == "given_tolerance")
      sheet.given_tolerance = length(Range::kNotNegative, options_.given_tolerance);
    if (key_ == "curve_error") shapes_.outline.boundary.curve_error = length(Range::kNotNegative);
    if (key_ == "arc_error") arc_error_ = length(Range::kNotNegative);
    if (key_ == "units") sheet.units = label(value);
    if (key_ == "guessed_dpi") sheet.guessed_dpi = length(Range::kNotNegative);
    if (key_ == "round") sheet.round = expect(value, JsonType::kBoolean).boolean;
    const bool has_shapes = key_ == "outline" || key_ == "boundary" || key_ == "keep_out";
    if (!has_shapes && key_ != "origin" && key_ != "disks") return skip(value);
    expect(value, JsonType::kArray);
    scope_ = has_shapes ? JsonScope::kShapes : key_ == "origin" ? JsonScope::kOrigin : JsonScope::kDisks;
    if (has_shapes) shapes_.start(key_);
  }

  void open_disk(const JsonValue& value) {
    expect(value, JsonType::kObject);
    if (count(instance().disks) == kMaxDisks) refuse_too_many_disks();
    instance().disks.emplace_back();
    disk_keys_.clear();
    scope_ = JsonScope::kDisk;
  }

  void read_disk_member(const JsonValue& value) {
    if (key_ == "x") instance().disks.back().x = number(value);
    if (key_ == "y") instance().disks.back().y = number(value);
    if (key_ == "locked" && expect(value, JsonType::kBoolean).boolean) lock_last_disk(instance());
    if (key_ == "id" && !label(value).empty()) name_last_disk(instance(), std::string(value.text));
    if (key_ == "diameter") read_disk_diameter(value);
    if (key_ == "name") read_disk_name(value);
    skip(value);
  }

  /// The "format" may come after the disks, so a bad value may have to wait for `settle_diameters`.
  void read_disk_diameter(const JsonValue& value) {
    if (format_ == kJsonFormatOfSizes) in_range(number(value), Range::kPositive, key_);
    const std::size_t disk = instance().disks.size() - 1;
    if (!first_sized_) first_sized_ = disk;
    if (value.type == JsonType::kNumber && value.number > 0) return size_last_disk(instance(), value.number);
    if (!first_badly_sized_) first_badly_sized_ = disk;
  }

  /// A file of format 1 may have anything under this key, and must still open.
  void read_disk_name(const JsonValue& value) {
    const bool is_label = value.type == JsonType::kString && value.text.find('\0') == std::string_view::npos;
    if (!is_label && format_ < kJsonFormatOfSizes) return warn_of_unknown_key(key_);
    if (!label(value).empty()) name_part_of_last_disk(instance(), std::string(value.text));
  }

  /// In format 1 all disks have the file's diameter, whatever they say.
  void settle_diameters() {
    if (format_ == kJsonFormatOfSizes && first_badly_sized_)
      refuse("the diameter of " + disk_name(instance(), *first_badly_sized_) + " must be a number above 0");
    if (format_ == kJsonFormatOfSizes || !first_sized_) return;
    instance().diameters.clear();
    reading_.warnings.push_back("a disk's own \"diameter\" is ignored (first in disks[" +
                                std::to_string(*first_sized_) +
                                "]); it counts only in a file that says \"format\": 2");
  }

  void require_sizes() const {
    const auto require = [&](std::string_view key, const std::optional<double>& replacement) {
      if (replacement || contains(top_keys_, key)) return;
      throw Error(ErrorKind::kParse,
                  std::string_view(key) == "diameter" ? Cause("no_diameter") : Cause("no_sheet"),
                  in_quotes(key) + " is missing");
    };
    if (contains(top_keys_, "sheets") && !contains(top_keys_, "width"))
      throw Error(ErrorKind::kParse, kSeveralPlanSheets,
                  "this is a plan of several sheets; choose one with the plan_sheet option");
    const auto is_claim = [](const auto& key) { return key.second == "claim"; };
    if (!contains(top_keys_, "width") && std::any_of(unknown_keys_.begin(), unknown_keys_.end(), is_claim))
      throw Error(ErrorKind::kParse, Cause("no_sheet"), "this is a certificate, which repack-verify checks");
    require("width", options_.width);
    require("height", options_.height);
    const bool has_default = options_.default_diameter && !has_unsized_disks(reading_.instance);
    if (!options_.empty_sheet && !has_default) require("diameter", options_.diameter);
  }

  /// Warns once for each name, since a key that one disk has is likely to be on a million.
  void warn_of_unknown_key(std::string_view name) {
    if (unknown_keys_.size() > kMaxUnknownKeys) return;
    const auto same = [&](const auto& known) { return known.first == scope_ && known.second == name; };
    if (std::any_of(unknown_keys_.begin(), unknown_keys_.end(), same)) return;
    unknown_keys_.emplace_back(scope_, name);
    if (unknown_keys_.size() > kMaxUnknownKeys) {
      reading_.warnings.emplace_back("more unknown keys are ignored");
      return;
    }
    std::string where;
    if (scope_ == JsonScope::kDisk)
      where = " (first in disks[" + std::to_string(instance().disks.size() - 1) + "])";
    if (scope_ == JsonScope::kShapes)
      where = " (first in keep_out[" + std::to_string(shapes_.keep_outs.size() - 1) + "])";
    reading_.warnings.push_back("unknown key " + in_quotes(name) + " is ignored" + where);
  }

  ReadOptions options_;
  Reading reading_;
  JsonShapes shapes_;
  double arc_error_ = 0;
  int format_ = 1;
  std::optional<std::size_t> first_sized_;  ///< The first disk that has a "diameter".
  std::optional<std::size_t> first_badly_sized_;
  JsonScope scope_ = JsonScope::kDocument;
  std::string_view key_;                    ///< The key of the value that comes next, or "" if it is unknown.
  std::vector<std::string_view> top_keys_;  ///< The keys that have been seen at the top level.
  std::vector<std::string_view> disk_keys_;  ///< The keys that have been seen in the open disk.
  int origin_size_ = 0;
  int skipped_depth_ = 0;  ///< How many arrays and objects are open within a value that is not read.
  std::vector<std::pair<JsonScope, std::string>> unknown_keys_;
};

std::vector<Choice> plan_sheet_choices(std::int64_t sheets) {
  std::vector<Choice> choices;
  for (std::int64_t sheet = 1; sheet <= sheets; ++sheet)
    choices.push_back(plan_sheet_choice(std::to_string(sheet)));
  return choices;
}

std::int64_t count_plan_sheets(std::string_view text, const ReadOptions& options) {
  InstanceBuilder unused(options);
  PlanSheetFilter filter(std::numeric_limits<std::int64_t>::max(), unused);
  parse_json(text, filter);
  return filter.sheets();
}

}  // namespace

std::unique_ptr<InstanceHandler> instance_handler() {
  return std::make_unique<InstanceBuilder>(ReadOptions{});
}

Reading read_json(std::string_view text, const ReadOptions& options) {
  // Parsing up to the limit would take seconds, and input past a limit is to be refused at once.
  if (has_more_objects(text, "disks", kMaxDisks)) refuse_too_many_disks();
  InstanceBuilder builder(options);
  if (options.plan_sheet) {
    PlanSheetFilter filter(*options.plan_sheet, builder);
    parse_json(text, filter);
    if (filter.sheets() >= *options.plan_sheet) {
      Reading reading = builder.take();
      reading.from_plan = true;
      return reading;
    }
    if (filter.sheets() > 0) {
      throw Error(ErrorKind::kParse, Cause("no_such_plan_sheet"),
                  "the plan has " + counted(filter.sheets(), "sheet") + ", so there is no sheet " +
                      std::to_string(*options.plan_sheet),
                  plan_sheet_choices(filter.sheets()));
    }
  }
  try {
    parse_json(text, builder);
    return builder.take();
  } catch (const Error& error) {
    if (error.cause() != kSeveralPlanSheets.name) throw;
    throw Error(error.kind(), kSeveralPlanSheets, error.what(),
                plan_sheet_choices(count_plan_sheets(text, options)));
  }
}

}  // namespace repack
