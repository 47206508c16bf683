// Read options: values that override a file's, and how to take what it leaves in doubt.
#include <string>
#include <utility>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "io/value_range.h"
#include "repack.h"

using namespace repack;
using namespace repack::capi;

static_assert(REPACK_LAYER_SHEET == static_cast<int>(LayerRole::kSheet) &&
              REPACK_LAYER_DISKS == static_cast<int>(LayerRole::kDisks) &&
              REPACK_LAYER_LOCKED == static_cast<int>(LayerRole::kLocked) &&
              REPACK_LAYER_KEEP_OUT == static_cast<int>(LayerRole::kKeepOut) &&
              REPACK_LAYER_IGNORED == static_cast<int>(LayerRole::kIgnored));
static_assert(REPACK_DECIMAL_AUTO == static_cast<int>(DecimalMark::kAuto) &&
              REPACK_DECIMAL_POINT == static_cast<int>(DecimalMark::kPoint) &&
              REPACK_DECIMAL_COMMA == static_cast<int>(DecimalMark::kComma));

repack_code repack_read_options_new(repack_read_options** options, repack_error* error) {
  return guarded(error, [&] {
    auto& out = REPACK_REQUIRED(options);
    out = new repack_read_options;
  });
}

void repack_read_options_free(repack_read_options* options) { delete options; }

repack_code repack_read_options_set_size(repack_read_options* options, double width, double height,
                                         repack_error* error) {
  return guarded(error, [&] {
    in_range(width, Range::kPositive, "width");
    in_range(height, Range::kPositive, "height");
    REPACK_REQUIRED(options).value.width = width;
    options->value.height = height;
    options->value.round = false;
  });
}

repack_code repack_read_options_set_round_sheet(repack_read_options* options, double diameter,
                                                repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).value.width = in_range(diameter, Range::kPositive, "the sheet's diameter");
    options->value.height = diameter;
    options->value.round = true;
  });
}

repack_code repack_read_options_set_origin(repack_read_options* options, double x, double y,
                                           repack_error* error) {
  return guarded(error, [&] { REPACK_REQUIRED(options).value.origin = point_argument(x, y, "the origin"); });
}

repack_code repack_read_options_set_units(repack_read_options* options, const char* units,
                                          repack_error* error) {
  return guarded(error,
                 [&] { REPACK_REQUIRED(options).value.units = std::string(utf8_argument(units, "units")); });
}

repack_code repack_read_options_set_diameter(repack_read_options* options, double diameter,
                                             repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).value.diameter = in_range(diameter, Range::kPositive, "diameter");
  });
}

repack_code repack_read_options_set_gap(repack_read_options* options, double gap, repack_error* error) {
  return guarded(error,
                 [&] { REPACK_REQUIRED(options).value.gap = in_range(gap, Range::kNotNegative, "gap"); });
}

repack_code repack_read_options_set_margin(repack_read_options* options, double margin, repack_error* error) {
  return guarded(error,
                 [&] { REPACK_REQUIRED(options).value.margin = in_range(margin, Range::kFinite, "margin"); });
}

repack_code repack_read_options_set_tolerance(repack_read_options* options, double tolerance,
                                              repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).value.tolerance = in_range(tolerance, Range::kNotNegative, "tolerance");
  });
}

repack_code repack_read_options_add_layer(repack_read_options* options, const char* name,
                                          repack_layer_role role, repack_error* error) {
  return guarded(error, [&] {
    Layer layer{std::string(utf8_argument(name, "name")),
                static_cast<LayerRole>(index_argument(role, REPACK_LAYER_IGNORED + 1, "role"))};
    if (layer.name.empty()) refuse("the name of a layer must not be empty");
    REPACK_REQUIRED(options).value.layers.push_back(std::move(layer));
  });
}

repack_code repack_read_options_set_sheet_at(repack_read_options* options, double x, double y,
                                             repack_error* error) {
  return guarded(error, [&] { REPACK_REQUIRED(options).value.sheet_at = point_argument(x, y, "the point"); });
}

repack_code repack_read_options_set_arc_error(repack_read_options* options, double arc_error,
                                              repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).value.arc_error = in_range(arc_error, Range::kPositive, "arc_error");
  });
}

repack_code repack_read_options_set_empty_sheet(repack_read_options* options, int32_t empty,
                                                repack_error* error) {
  return guarded(error, [&] { REPACK_REQUIRED(options).value.empty_sheet = empty != 0; });
}

repack_code repack_read_options_set_plan_sheet(repack_read_options* options, int64_t number,
                                               repack_error* error) {
  return guarded(error, [&] {
    auto& target = REPACK_REQUIRED(options).value;
    if (number < 1)
      throw Error(ErrorKind::kInvalidArgument,
                  "a plan's sheets are numbered from 1, not " + std::to_string(number));
    target.plan_sheet = number;
  });
}

repack_code repack_read_options_set_join(repack_read_options* options, double distance, repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).value.join = in_range(distance, Range::kNotNegative, "the distance to join");
  });
}

repack_code repack_read_options_set_encoding(repack_read_options* options, const char* encoding,
                                             repack_error* error) {
  return guarded(error,
                 [&] { REPACK_REQUIRED(options).value.encoding = utf8_argument(encoding, "encoding"); });
}

repack_code repack_read_options_set_decimal_mark(repack_read_options* options, repack_decimal_mark mark,
                                                 repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(options).value.decimal_mark =
        static_cast<DecimalMark>(index_argument(mark, REPACK_DECIMAL_COMMA + 1, "mark"));
  });
}
