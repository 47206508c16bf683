#include "io/drawing/drawing.h"

#include <set>
#include <utility>

#include "io/drawing/curves/arc_fitting.h"
#include "io/drawing/curves/circle_recognition.h"
#include "io/drawing/loops/degenerate.h"
#include "io/drawing/loops/join.h"
#include "io/drawing/rescale.h"
#include "io/drawing/roles/boundaries.h"
#include "io/drawing/roles/construction_lines.h"
#include "io/drawing/roles/contents.h"
#include "io/drawing/roles/double_outlines.h"
#include "io/drawing/roles/open_paths.h"
#include "io/units/conversion.h"
#include "model/verify.h"
#include "support/error.h"

namespace repack::drawing {
namespace {

void add_page(const Box& page, Layers& layers, ShapeSet& shapes) {
  shapes.loops.push_back({rectangle(page), {count(layers.names)}});
  layers.names.emplace_back();
  layers.roles.emplace_back().page = true;
}

/// Chooses the sheet. A failure may be due to shapes that were left out, so its message names those too.
SheetShape choose_sheet_or_explain(RoleContext& context, const ShapeSet& shapes,
                                   const std::vector<Loop>& near, const std::string& construction) {
  try {
    return choose_sheet_minding_gaps(context, shapes, near);
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::kLimit) throw;
    std::string message = error.what();
    if (near.empty() && !shapes.open_paths.empty()) message += "; " + why_no_outline(shapes.open_paths);
    throw error.reworded(construction.empty() ? message : message + ". " + construction);
  }
}

void take_settings(RoleContext& context, const Drawing& drawing) {
  const ReadOptions& options = context.options;
  Sheet& sheet = context.reading.instance.sheet;
  sheet.gap = context.gap();
  sheet.margin = context.margin();
  sheet.tolerance =
      options.tolerance || !context.record ? options.tolerance : context.record->sheet.tolerance;
  sheet.given_tolerance =
      options.given_tolerance.value_or(context.record ? context.record->sheet.given_tolerance : 0);
  sheet.units = drawing.units;
  sheet.guessed_dpi = drawing.guessed_dpi;
  if (sheet.units.empty() && !context.record)
    context.note(
        "The drawing states no units, so lengths are taken as they are; the units option names them.");
}

/// Returns the one of the `known` diameters that differs from this one only by noise, as that of a rotated
/// block does. If there is none, it adds this one.
double without_noise(double diameter, std::set<double>& known) {
  const auto near = known.lower_bound(diameter * (1 - kNoise));
  return near != known.end() && *near <= diameter * (1 + kNoise) ? *near : *known.insert(diameter).first;
}

void add_disks(RoleContext& context, const std::vector<int>& disks, const Drawing& drawing) {
  Instance& instance = context.reading.instance;
  std::set<double> sizes{instance.sheet.diameter};
  instance.disks.reserve(disks.size());
  for (const int disk : disks) {
    const DrawnCircle& drawn = context.figures.drawn(disk);
    instance.disks.push_back(drawn.circle.centre);
    if (context.layers[drawn.source].locked) lock_last_disk(instance);
    if (context.takes_any_size(drawn.source)) {
      const double as_drawn = 2 * drawn.circle.radius;
      const double diameter = context.written_with_sizes() ? as_drawn : without_noise(as_drawn, sizes);
      if (diameter != instance.sheet.diameter) size_last_disk(instance, diameter);
    }
    if (drawn.source.order < count(drawing.entities)) {
      instance.entities.resize(instance.disks.size());
      instance.entities.back() = drawing.entities[drawn.source.order];
    }
    if (drawn.id < 0) continue;
    if (!drawing.ids[drawn.id].empty()) name_last_disk(instance, drawing.ids[drawn.id]);
    if (drawn.id < count(drawing.names) && !drawing.names[drawn.id].empty())
      name_part_of_last_disk(instance, drawing.names[drawn.id]);
  }
}

/// True circles may overlap where the polygons or splines that were taken for them only touch. If they do so
/// by more than passes as rounding anyway, this sets the given tolerance to allow it.
void allow_for_rounding(RoleContext& context, const std::vector<int>& disks) {
  Instance& instance = context.reading.instance;
  Sheet& sheet = instance.sheet;
  double rounding = 0;
  for (const int disk : disks) {
    if (const NearCircle* drawn = context.figures.near_circle(disk))
      rounding = std::max(rounding, drawn->rounding);
  }
  const double passes = kMaxRounding * size_range(instance).smallest;
  if (sheet.tolerance || sheet.given_tolerance > 0 || 2 * rounding < passes / 2) return;
  validate(instance);
  sheet.given_tolerance = 2.001 * rounding + passes;
  const Inspection inspection = inspect(instance);
  sheet.given_tolerance = 0;
  if (!inspection.fault.empty() || inspection.worst_overlap < passes) return;
  sheet.given_tolerance = 2 * inspection.worst_overlap;
  context.warn("as true circles the disks overlap by up to " + number_text(inspection.worst_overlap, 4) +
               "; taken as rounding, so the given tolerance is " + number_text(sheet.given_tolerance, 4));
}

void report_dropped(RoleContext& context, const Drawing& drawing, std::size_t repeats) {
  if (const auto& [number, place] = drawing.shapes.degenerates; number > 0) {
    context.note("Dropped as debris: " + counted(number, "shape") +
                 (number == 1 ? " or spike" : " or spikes") + " of no length or no width, " +
                 (number == 1 ? "at " : "the first at ") + formatted(place) + ".");
  }
  if (repeats > 0) context.note("Skipped " + counted(repeats, "circle") + " drawn over an equal one.");
  std::vector<std::string> skipped;
  for (const auto& [type, number] : drawing.skipped) skipped.push_back(std::to_string(number) + " " + type);
  if (!skipped.empty()) context.note("Skipped entities: " + listed(skipped, 30) + ".");
}

}  // namespace

void check_expansion(const char* what, double amount, const char* things, std::int64_t most) {
  if (!(amount > static_cast<double>(most))) return;
  throw Error(ErrorKind::kLimit, what + (" expand to " + number_text(amount, 9)) + " " + things +
                                     "; the limit is " + std::to_string(most));
}

void check_circle_count(double circles) {
  if (!(circles > kMaxDisks + kMaxKeepOuts + 1)) return;
  throw Error(ErrorKind::kLimit, "the drawing has " + number_text(circles, 9) +
                                     " circles; the limit is 10 million disks and 1 million keep-outs");
}

Reading interpret(Drawing drawing, const ReadOptions& options, int most_curve_edges) {
  check_layer_names(drawing, options.layers);
  const bool converted = rescale(drawing, options);
  if (options.units_only) {
    Sheet stated;
    stated.units = drawing.units;
    stated.guessed_dpi = drawing.guessed_dpi;
    return with_units_only(stated);
  }
  Layers layers = assign_roles(drawing.layers, options.layers, drawing.record.has_value());
  ShapeSet& shapes = drawing.shapes;
  if (const std::size_t ignored =
          drop_by_source(shapes, [&](Source source) { return layers[source].ignored; }))
    drawing.skipped["on ignored layers"] += ignored;
  const std::string construction = drop_construction_lines(drawing, layers);
  resolve_zero_sweeps(shapes);
  approximate_curves(shapes, most_curve_edges);
  const std::vector<Loop> near = join_segments(shapes, layers, options.join);
  const std::string bridged = bridged_note(shapes.loops);
  drop_degenerate_parts(shapes, layers);
  recognise_circles(shapes, options.diameter);
  const std::string strokes = drawing.record ? "" : merge_double_outlines(shapes, options.diameter);
  // If repack wrote just these circles, then equal ones are part of the layout, and are no drawing slip.
  const bool as_written = drawing.record && drawing.record->circles == shapes.circles.size();
  const std::size_t repeats = as_written ? 0 : drop_repeats(shapes, layers);
  if (drawing.page) add_page(*drawing.page, layers, shapes);

  RoleContext context{options, layers, drawing.record, Figures(shapes), {}};
  const SheetShape chosen = choose_sheet_or_explain(context, shapes, near, construction);
  const Contents contents = classify_contents(context, chosen);
  take_settings(context, drawing);
  context.reading.converted = converted;
  add_disks(context, contents.disks, drawing);
  add_outline_and_keep_outs(context, chosen, contents.keep_outs, most_curve_edges);
  allow_for_rounding(context, contents.disks);
  if (!strokes.empty()) context.note(strokes);
  if (!bridged.empty()) context.note(bridged);
  if (!construction.empty()) context.note(construction + ".");
  report_gaps(context, near);
  report_open_paths(context, shapes.open_paths);
  report_dropped(context, drawing, repeats);
  for (const std::string& note : drawing.notes) context.note(note);
  for (std::string& warning : drawing.warnings) context.warn(std::move(warning));
  return std::move(context.reading);
}

}  // namespace repack::drawing
