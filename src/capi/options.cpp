// The setters and getters of repack_options and repack_read_options. Most are derived from
// capi/option_table.h. Each checks only its own value, so that the order of the caller's settings does not
// matter; options that contradict each other are refused when a run starts.
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "capi/option_table.h"
#include "io/value_range.h"
#include "repack.h"
#include "support/error.h"
#include "support/number_text.h"

using namespace repack;
using namespace repack::capi;

namespace {

static_assert(REPACK_METHOD_AUTO == static_cast<int>(Method::kAuto) &&
              REPACK_METHOD_SEARCH == static_cast<int>(Method::kSearch) &&
              REPACK_METHOD_EXACT == static_cast<int>(Method::kExact) &&
              REPACK_METHOD_COLOR_CODING == static_cast<int>(Method::kColorCoding));
static_assert(REPACK_ROWS_NONE == static_cast<int>(RowRule::kNone) &&
              REPACK_ROWS_X == static_cast<int>(RowRule::kX) &&
              REPACK_ROWS_Y == static_cast<int>(RowRule::kY) &&
              REPACK_ROWS_ANY == static_cast<int>(RowRule::kAny));
static_assert(REPACK_LAYER_SHEET == static_cast<int>(LayerRole::kSheet) &&
              REPACK_LAYER_DISKS == static_cast<int>(LayerRole::kDisks) &&
              REPACK_LAYER_LOCKED == static_cast<int>(LayerRole::kLocked) &&
              REPACK_LAYER_KEEP_OUT == static_cast<int>(LayerRole::kKeepOut) &&
              REPACK_LAYER_IGNORED == static_cast<int>(LayerRole::kIgnored));
static_assert(REPACK_DECIMAL_AUTO == static_cast<int>(DecimalMark::kAuto) &&
              REPACK_DECIMAL_POINT == static_cast<int>(DecimalMark::kPoint) &&
              REPACK_DECIMAL_COMMA == static_cast<int>(DecimalMark::kComma));

Question& fields(repack_options* options) { return REPACK_REQUIRED(options).question; }
ReadOptions& fields(repack_read_options* options) { return REPACK_REQUIRED(options).value; }

/// These give a field as its getter does. A count that is not set, or that allows all, has no limit.
template <class Value>
Value as_gotten(Value value) {
  return value;
}
int64_t as_gotten(std::optional<int64_t> count) {
  return count.value_or(kAllMoves) == kAllMoves ? REPACK_UNLIMITED : *count;
}

/// The default move budget depends on another option, so the getters read this copy, which states it.
Question in_effect(const repack_options* options) {
  Question question = REPACK_REQUIRED(options).question;
  question.moves = move_budget(question);
  return question;
}

/// Returns `value` if `holds`, and otherwise refuses it with a message such as "NOUN must be ..., not 7".
template <class Number>
Number demand(bool holds, Number value, const char* noun, const std::string& requirement) {
  if (holds) return value;
  if constexpr (std::is_integral_v<Number>) {
    refuse(noun + requirement + ", not " + std::to_string(value));
  } else {
    refuse(noun + requirement + ", not " + number_text(value));
  }
}

/// The ranges that the table can name. Each returns the value, or throws Error.
namespace range {

template <class Number>
Number any(Number value, const char* /*noun*/) {
  return value;
}

/// Infinity passes, and NaN does not.
template <class Number>
Number not_negative(Number value, const char* noun) {
  return demand(value >= 0, value, noun, " must be 0 or more");
}

double positive(double value, const char* noun) { return in_range(value, Range::kPositive, noun); }

double fraction(double value, const char* noun) {
  return demand(value >= 0 && value < 1, value, noun, " must be 0 or more and less than 1");
}

int64_t from_one(int64_t value, const char* noun) {
  return demand(value >= 1, value, noun, " are numbered from 1");
}

int32_t thread_count(int32_t value, const char* noun) {
  return demand(value >= 0 && value <= kMaxThreads, value, noun,
                " must be from 0 to " + std::to_string(kMaxThreads));
}

int64_t disk_count(int64_t value, const char* noun) {
  if (value <= kMaxDisks) return not_negative(value, noun);
  throw Error(ErrorKind::kLimit, "cannot add " + std::to_string(value) + " disks; the limit is 10 million");
}

int64_t work_units(int64_t value, const char* noun) {
  if (value < 0) refuse(std::string(noun) + " must be 0 or more");
  return value;
}

}  // namespace range

/// Converts a value of a C enumeration that runs from 0 to `last`.
template <class Enumeration>
Enumeration choice(int32_t value, Enumeration last, const char* noun) {
  return static_cast<Enumeration>(index_argument(value, static_cast<std::size_t>(last) + 1, noun));
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
// A setter takes the parameters that follow `checked`, and stores that expression of them in the field.
#define REPACK_SETTER(handle, name, checked, ...)                                      \
  repack_code handle##_set_##name(handle* options, __VA_ARGS__, repack_error* error) { \
    return guarded(error, [&] { fields(options).name = (checked); });                  \
  }

// The setter for each type of the table. Here h is the handle, n the option's name and `in` its range.
// clang-format off
#define REPACK_SET_switch(h, n, in, noun)  REPACK_SETTER(h, n, value != 0, repack_flag value)
#define REPACK_SET_int32(h, n, in, noun)   REPACK_SETTER(h, n, in(value, noun), int32_t value)
#define REPACK_SET_int64(h, n, in, noun)   REPACK_SETTER(h, n, in(value, noun), int64_t value)
#define REPACK_SET_uint64(h, n, in, noun)  REPACK_SETTER(h, n, in(value, noun), uint64_t value)
#define REPACK_SET_real(h, n, in, noun)    REPACK_SETTER(h, n, in(value, noun), double value)
#define REPACK_SET_move_budget             REPACK_SET_int64
#define REPACK_SET_factor                  REPACK_SET_real
#define REPACK_SET_seconds                 REPACK_SET_real
#define REPACK_SET_length(h, n, in, noun) \
  REPACK_SETTER(h, n, in(in_range(value, Range::kFinite, noun), noun), double value)
#define REPACK_SET_point(h, n, in, noun)   REPACK_SETTER(h, n, point_argument(x, y, noun), double x, double y)
#define REPACK_SET_text(h, n, in, noun) \
  REPACK_SETTER(h, n, std::string(utf8_argument(value, noun)), const char* value)
#define REPACK_SET_method(h, n, in, noun) \
  REPACK_SETTER(h, n, choice(value, Method::kColorCoding, noun), repack_method value)
#define REPACK_SET_rows(h, n, in, noun) \
  REPACK_SETTER(h, n, choice(value, RowRule::kAny, noun), repack_rows value)
#define REPACK_SET_decimal_mark(h, n, in, noun) \
  REPACK_SETTER(h, n, choice(value, DecimalMark::kComma, noun), repack_decimal_mark value)

// The C type that a getter gives, for each type of the table.
#define REPACK_TYPE_switch      repack_flag
#define REPACK_TYPE_int32       int32_t
#define REPACK_TYPE_int64       int64_t
#define REPACK_TYPE_uint64      uint64_t
#define REPACK_TYPE_move_budget int64_t
#define REPACK_TYPE_real        double
#define REPACK_TYPE_seconds     double
#define REPACK_TYPE_method      repack_method
#define REPACK_TYPE_rows        repack_rows
// clang-format on

#define REPACK_QUESTION_GETTER(name, type, ...)                                \
  REPACK_GETTER(repack_options_get_##name, options, REPACK_TYPE_##type, value, \
                static_cast<REPACK_TYPE_##type>(as_gotten(in_effect(options).name)))
#define REPACK_QUESTION_SETTER(name, type, in, noun, ...) \
  REPACK_SET_##type(repack_options, name, range::in, noun)
#define REPACK_READ_SETTER(name, type, in, noun, ...) \
  REPACK_SET_##type(repack_read_options, name, range::in, noun)
// NOLINTEND(bugprone-macro-parentheses)

REPACK_QUESTION_OPTIONS(REPACK_QUESTION_SETTER)
REPACK_QUESTION_OPTIONS(REPACK_QUESTION_GETTER)
REPACK_READ_OPTIONS(REPACK_READ_SETTER)

repack_code repack_options_new(repack_options** options, repack_error* error) {
  return REPACK_CREATE(error, options, new repack_options);
}

repack_code repack_options_clone(const repack_options* options, repack_options** clone, repack_error* error) {
  return REPACK_CREATE(error, clone, new repack_options(REPACK_REQUIRED(options)));
}

void repack_options_free(repack_options* options) { delete options; }

repack_code repack_options_clear_add(repack_options* options, repack_error* error) {
  return guarded(error, [&] { fields(options).add = std::nullopt; });
}

repack_code repack_options_set_moves_all(repack_options* options, repack_error* error) {
  return guarded(error, [&] { fields(options).moves = kAllMoves; });
}

repack_code repack_options_clear_moves(repack_options* options, repack_error* error) {
  return guarded(error, [&] { fields(options).moves = std::nullopt; });
}

repack_code repack_options_clear_work_limit(repack_options* options, repack_error* error) {
  return guarded(error, [&] { fields(options).work_limit = std::nullopt; });
}

repack_code repack_options_set_progress_callback(repack_options* options, repack_progress_callback callback,
                                                 void* user_data, repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).callback = callback;
    options->user_data = user_data;
  });
}

repack_code repack_read_options_new(repack_read_options** options, repack_error* error) {
  return REPACK_CREATE(error, options, new repack_read_options);
}

repack_code repack_read_options_clone(const repack_read_options* options, repack_read_options** clone,
                                      repack_error* error) {
  return REPACK_CREATE(error, clone, new repack_read_options(REPACK_REQUIRED(options)));
}

void repack_read_options_free(repack_read_options* options) { delete options; }

repack_code repack_read_options_set_size(repack_read_options* options, double width, double height,
                                         repack_error* error) {
  return guarded(error, [&] {
    in_range(width, Range::kPositive, "width");
    in_range(height, Range::kPositive, "height");
    fields(options).width = width;
    fields(options).height = height;
    fields(options).round = false;
  });
}

repack_code repack_read_options_set_round_sheet(repack_read_options* options, double diameter,
                                                repack_error* error) {
  return guarded(error, [&] {
    fields(options).width = in_range(diameter, Range::kPositive, "the sheet's diameter");
    fields(options).height = diameter;
    fields(options).round = true;
  });
}

repack_code repack_read_options_add_layer(repack_read_options* options, const char* name,
                                          repack_layer_role role, repack_error* error) {
  return guarded(error, [&] {
    Layer layer{std::string(utf8_argument(name, "name")), choice(role, LayerRole::kIgnored, "role")};
    if (layer.name.empty()) refuse("the name of a layer must not be empty");
    fields(options).layers.push_back(std::move(layer));
  });
}
