// The C functions of repack_instance for the sheet's measures and the disks on it.
#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "io/units/conversion.h"
#include "io/value_range.h"
#include "repack.h"

using namespace repack;
using namespace repack::capi;

namespace {

static_assert(REPACK_MAX_DISKS == kMaxDisks);

/// Checks the count and the centres of new disks, and returns the count as a size.
std::size_t check_new_disks(const Instance& instance, const double* centers, std::int64_t added) {
  const std::size_t size = count_argument(added, kMaxDisks - count(instance.disks), kMaxDisks, "disks");
  if (size > 0) not_null(centers, "centers");
  for (std::size_t i = 0; i < 2 * size; ++i) {
    if (std::isfinite(centers[i])) continue;
    in_range(centers[i], Range::kFinite,
             "disks[" + std::to_string(instance.disks.size() + i / 2) + (i % 2 == 0 ? "].x" : "].y"));
  }
  return size;
}

void append_disks(Instance& instance, const double* centers, const std::uint8_t* locked, std::size_t added) {
  const std::size_t given = instance.disks.size();
  // All that can fail comes before the first change.
  make_room(instance.disks, given + added);
  if (locked != nullptr) {
    instance.locked.resize(given + added);
    for (std::size_t i = 0; i < added; ++i) instance.locked[given + i] = locked[i] != 0 ? 1 : 0;
  }
  for (std::size_t i = 0; i < added; ++i) instance.disks.push_back({centers[2 * i], centers[2 * i + 1]});
}

template <class Field, class Value>
void set_on_sheet(repack_instance* instance, Field Sheet::*field, Value value) {
  REPACK_REQUIRED(instance).value.edit([&](Instance& own) { own.sheet.*field = std::move(value); });
}

}  // namespace

repack_code repack_instance_new(double width, double height, double diameter, repack_instance** instance,
                                repack_error* error) {
  return guarded(error, [&] {
    auto& out = REPACK_REQUIRED(instance);
    Instance made;
    made.sheet.width = in_range(width, Range::kPositive, "width");
    made.sheet.height = in_range(height, Range::kPositive, "height");
    made.sheet.diameter = in_range(diameter, Range::kPositive, "diameter");
    out = new repack_instance(std::move(made));
  });
}

repack_code repack_instance_clone(const repack_instance* instance, repack_instance** clone,
                                  repack_error* error) {
  return REPACK_CREATE(error, clone, new repack_instance(REPACK_REQUIRED(instance)));
}

void repack_instance_free(repack_instance* instance) { delete instance; }

repack_code repack_instance_set_size(repack_instance* instance, double width, double height,
                                     repack_error* error) {
  return guarded(error, [&] {
    in_range(width, Range::kPositive, "width");
    in_range(height, Range::kPositive, "height");
    REPACK_REQUIRED(instance).value.edit([&](Instance& own) {
      own.sheet.width = width;
      own.sheet.height = height;
    });
  });
}

repack_code repack_instance_size(const repack_instance* instance, double* width, double* height,
                                 repack_error* error) {
  return guarded(error, [&] {
    const Sheet& sheet = model(instance).sheet;
    std::tie(REPACK_REQUIRED(width), REPACK_REQUIRED(height)) = std::pair(sheet.width, sheet.height);
  });
}

repack_code repack_instance_set_diameter(repack_instance* instance, double diameter, repack_error* error) {
  return guarded(error, [&] {
    set_on_sheet(instance, &Sheet::diameter, in_range(diameter, Range::kPositive, "diameter"));
  });
}

REPACK_GETTER(repack_instance_diameter, instance, double, diameter, model(instance).sheet.diameter)

repack_code repack_instance_set_gap(repack_instance* instance, double gap, repack_error* error) {
  return guarded(error,
                 [&] { set_on_sheet(instance, &Sheet::gap, in_range(gap, Range::kNotNegative, "gap")); });
}

REPACK_GETTER(repack_instance_gap, instance, double, gap, model(instance).sheet.gap)

repack_code repack_instance_set_margin(repack_instance* instance, double margin, repack_error* error) {
  return guarded(error,
                 [&] { set_on_sheet(instance, &Sheet::margin, in_range(margin, Range::kFinite, "margin")); });
}

REPACK_GETTER(repack_instance_margin, instance, double, margin, model(instance).sheet.margin)

repack_code repack_instance_set_origin(repack_instance* instance, double x, double y, repack_error* error) {
  return guarded(error, [&] { set_on_sheet(instance, &Sheet::origin, point_argument(x, y, "the origin")); });
}

repack_code repack_instance_origin(const repack_instance* instance, double* x, double* y,
                                   repack_error* error) {
  return guarded(error, [&] {
    const Sheet& sheet = model(instance).sheet;
    std::tie(REPACK_REQUIRED(x), REPACK_REQUIRED(y)) = std::pair(sheet.origin.x, sheet.origin.y);
  });
}

repack_code repack_instance_set_units(repack_instance* instance, const char* units, repack_error* error) {
  return guarded(error, [&] {
    std::string name(utf8_argument(units, "units"));
    REPACK_REQUIRED(instance).value.edit([&](Instance& own) { rename_units(own.sheet, std::move(name)); });
  });
}

REPACK_GETTER(repack_instance_units, instance, const char*, units, model(instance).sheet.units.c_str())

repack_code repack_instance_set_tolerance(repack_instance* instance, double tolerance, repack_error* error) {
  return guarded(error, [&] {
    set_on_sheet(instance, &Sheet::tolerance, in_range(tolerance, Range::kNotNegative, "tolerance"));
  });
}

repack_code repack_instance_set_given_tolerance(repack_instance* instance, double tolerance,
                                                repack_error* error) {
  return guarded(error, [&] {
    set_on_sheet(instance, &Sheet::given_tolerance,
                 in_range(tolerance, Range::kNotNegative, "given_tolerance"));
  });
}

REPACK_GETTER(repack_instance_given_tolerance, instance, double, tolerance,
              model(instance).sheet.given_tolerance)

repack_code repack_instance_clear_tolerance(repack_instance* instance, repack_error* error) {
  return guarded(error, [&] { set_on_sheet(instance, &Sheet::tolerance, std::nullopt); });
}

repack_code repack_instance_tolerance(const repack_instance* instance, int32_t* stated, double* tolerance,
                                      repack_error* error) {
  return guarded(error, [&] {
    const Sheet& sheet = model(instance).sheet;
    std::tie(REPACK_REQUIRED(stated), REPACK_REQUIRED(tolerance)) =
        std::pair(sheet.tolerance ? 1 : 0, sheet.tolerance.value_or(0));
  });
}

repack_code repack_instance_add_disks(repack_instance* instance, const double* centers, const uint8_t* locked,
                                      int64_t count, repack_error* error) {
  return guarded(error, [&] {
    const std::size_t added = check_new_disks(model(instance), centers, count);
    instance->value.edit([&](Instance& own) { append_disks(own, centers, locked, added); });
  });
}

repack_code repack_instance_clear_disks(repack_instance* instance, repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(instance).value.edit([](Instance& own) {
      own.disks.clear();
      own.locked.clear();
      own.ids.clear();
      own.diameters.clear();
      own.names.clear();
      own.entities.clear();
    });
  });
}

repack_code repack_instance_remove_disk(repack_instance* instance, int64_t disk, repack_error* error) {
  return guarded(error, [&] {
    const std::size_t index = index_argument(disk, model(instance).disks.size(), "disk");
    const auto remove_from = [&](auto&... lists) {
      ((index < lists.size() ? void(lists.erase(lists.begin() + disk)) : void()), ...);
    };
    instance->value.edit([&](Instance& own) {
      remove_from(own.disks, own.locked, own.ids, own.diameters, own.names, own.entities);
    });
  });
}

repack_code repack_instance_move_disk(repack_instance* instance, int64_t disk, double x, double y,
                                      repack_error* error) {
  return guarded(error, [&] {
    const std::size_t index = index_argument(disk, model(instance).disks.size(), "disk");
    const Point centre = point_argument(x, y, "the centre");
    instance->value.edit([&](Instance& own) { own.disks[index] = centre; });
  });
}

REPACK_GETTER(repack_instance_disk_count, instance, int64_t, count, repack::count(model(instance).disks))

repack_code repack_instance_disks(const repack_instance* instance, double* centers, int64_t capacity,
                                  repack_error* error) {
  return guarded(error, [&] { output_points(model(instance).disks, centers, capacity, "centers"); });
}

repack_code repack_instance_set_disk_locked(repack_instance* instance, int64_t disk, int32_t locked,
                                            repack_error* error) {
  return guarded(error, [&] {
    const std::size_t index = index_argument(disk, model(instance).disks.size(), "disk");
    instance->value.edit([&](Instance& own) {
      if (index >= own.locked.size()) own.locked.resize(index + 1);
      own.locked[index] = locked != 0 ? 1 : 0;
    });
  });
}

repack_code repack_instance_disk_locks(const repack_instance* instance, uint8_t* locked, int64_t capacity,
                                       repack_error* error) {
  return guarded(error, [&] {
    const Instance& given = model(instance);
    check_room(locked, capacity, given.disks.size(), "locked");
    for (std::size_t i = 0; i < given.disks.size(); ++i) locked[i] = is_locked(given, i) ? 1 : 0;
  });
}

repack_code repack_instance_set_disk_diameters(repack_instance* instance, int64_t first,
                                               const double* diameters, int64_t count, repack_error* error) {
  return guarded(error, [&] {
    const std::size_t disks = model(instance).disks.size();
    const std::size_t start = index_argument(first, disks + 1, "first");
    const std::size_t size = index_argument(count, disks - start + 1, "count");
    if (size == 0) return;
    not_null(diameters, "diameters");
    for (std::size_t i = 0; i < size; ++i) {
      if (std::isfinite(diameters[i]) && diameters[i] >= 0) continue;
      in_range(diameters[i], Range::kPositive, "disks[" + std::to_string(start + i) + "].diameter");
    }
    instance->value.edit([&](Instance& own) {
      own.diameters.resize(std::max(own.diameters.size(), start + size));
      std::copy_n(diameters, size, &own.diameters[start]);
    });
  });
}

repack_code repack_instance_disk_diameters(const repack_instance* instance, double* diameters,
                                           int64_t capacity, repack_error* error) {
  return guarded(error, [&] {
    const Instance& given = model(instance);
    check_room(diameters, capacity, given.disks.size(), "diameters");
    for (std::size_t i = 0; i < given.disks.size(); ++i) diameters[i] = diameter_of(given, i);
  });
}

REPACK_GETTER(repack_instance_warning_count, instance, int64_t, count,
              repack::count(REPACK_REQUIRED(instance).warnings))

repack_code repack_instance_warning(const repack_instance* instance, int64_t index, const char** warning,
                                    repack_error* error) {
  return guarded(error,
                 [&] { REPACK_REQUIRED(warning) = warning_at(REPACK_REQUIRED(instance).warnings, index); });
}

REPACK_GETTER(repack_instance_notes, instance, const char*, notes, REPACK_REQUIRED(instance).notes.c_str())
