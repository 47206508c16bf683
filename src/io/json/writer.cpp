// Writes JSON straight into one string: a key or a disk a line, so that files compare well.
#include <algorithm>
#include <cstdint>
#include <utility>

#include "io/json/json.h"
#include "io/json/text.h"
#include "io/names.h"

namespace repack {
namespace {

void write_polygon(JsonText& out, const Boundary& boundary, SafeSide side, std::string_view between) {
  std::string_view separator;
  for (const Point corner : polygon_of(boundary, side))
    out.raw(std::exchange(separator, between)).point(corner);
}

void write_boundary(JsonText& out, const Boundary& boundary, std::string_view between) {
  for (int i = 0; i < count(boundary.corners); ++i) {
    const Edge edge = boundary.edge(i);
    out.raw(i > 0 ? between : "").raw("[").number(edge.from.x).raw(", ").number(edge.from.y);
    out.raw(", ").number(edge.bulge).raw("]");
  }
}

/// Whether "arc_error" alone gives each shape's error. It applies to every polygon of a file that has no
/// "boundary" and no "curve_error".
bool errors_are_implied(const Sheet& sheet, double arc_error) {
  const auto implied = [&](const Boundary& boundary) {
    return boundary.empty() || (!boundary.has_arcs() && boundary.curve_error == arc_error);
  };
  return implied(sheet.outline) && std::all_of(sheet.keep_outs.begin(), sheet.keep_outs.end(),
                                               [&](const KeepOut& zone) { return implied(zone.boundary); });
}

void write_keep_out(JsonText& out, const KeepOut& keep_out, bool implied) {
  const Boundary& boundary = keep_out.boundary;
  out.raw("{");
  if (keep_out.is_circle()) {
    const auto [centre, radius] = keep_out.circle;
    out.raw("\"circle\": [").number(centre.x).raw(", ").number(centre.y).raw(", ").number(radius);
  } else {
    if (boundary.curve_error > 0 && !implied)
      out.raw("\"curve_error\": ").number(boundary.curve_error).raw(", ");
    if (boundary.has_arcs()) {
      write_boundary(out.raw("\"boundary\": ["), boundary, ", ");
      out.raw("], ");
    }
    write_polygon(out.raw("\"polygon\": ["), boundary, SafeSide::kOutside, ", ");
  }
  out.raw("]}");
}

void write_outline(JsonText& out, const Boundary& outline, bool implied) {
  constexpr std::string_view kBetween = ",\n    ";
  if (outline.curve_error > 0 && !implied) out.raw(",\n  \"curve_error\": ").number(outline.curve_error);
  if (outline.has_arcs()) {
    write_boundary(out.raw(",\n  \"boundary\": [\n    "), outline, kBetween);
    out.raw("\n  ]");
  }
  write_polygon(out.raw(",\n  \"outline\": [\n    "), outline, SafeSide::kInside, kBetween);
  out.raw("\n  ]");
}

void write_shapes(JsonText& out, const Sheet& sheet) {
  if (sheet.round) out.raw(",\n  \"round\": true");
  const double error = sheet.arc_error();
  const bool implied = errors_are_implied(sheet, error);
  if (error > 0) out.raw(",\n  \"arc_error\": ").number(error);
  if (!sheet.outline.empty()) write_outline(out, sheet.outline, implied);
  std::string_view separator = ",\n  \"keep_out\": [\n    ";
  for (const KeepOut& keep_out : sheet.keep_outs)
    write_keep_out(out.raw(std::exchange(separator, ",\n    ")), keep_out, implied);
  if (!sheet.keep_outs.empty()) out.raw("\n  ]");
}

void write_sheet(JsonText& out, const Sheet& sheet, const std::optional<double>& tolerance,
                 const std::vector<double>& diameters) {
  out.raw("\n  \"format\": ").integer(size_range(sheet, diameters).several() ? kJsonFormatOfSizes : 1);
  out.raw(",\n  \"width\": ").number(sheet.width);
  out.raw(",\n  \"height\": ").number(sheet.height);
  out.raw(",\n  \"origin\": ").point(sheet.origin);
  if (!sheet.units.empty()) out.raw(",\n  \"units\": ").string(sheet.units);
  if (sheet.guessed_dpi > 0) out.raw(",\n  \"guessed_dpi\": ").number(sheet.guessed_dpi);
  out.raw(",\n  \"diameter\": ").number(sheet.diameter);
  out.raw(",\n  \"gap\": ").number(sheet.gap);
  out.raw(",\n  \"margin\": ").number(sheet.margin);
  if (tolerance) out.raw(",\n  \"tolerance\": ").number(*tolerance);
  if (sheet.given_tolerance > 0) out.raw(",\n  \"given_tolerance\": ").number(sheet.given_tolerance);
  write_shapes(out, sheet);
}

/// Writes the layout's disks, marking how they differ from those that are `given`.
template <class InstanceOrResult>
void write_disks(JsonText& out, const InstanceOrResult& layout, const Instance& given,
                 const std::vector<int>& part_of) {
  const Points& disks = layout.disks;
  out.raw(",\n  \"disks\": [");
  for (std::size_t i = 0; i < disks.size(); ++i) {
    out.raw(i == 0 ? "\n    {\"x\": " : ",\n    {\"x\": ").number(disks[i].x);
    out.raw(", \"y\": ").number(disks[i].y);
    if (const double diameter = diameter_of(layout, i); diameter != given.sheet.diameter)
      out.raw(", \"diameter\": ").number(diameter);
    if (const std::string_view name = name_of(layout, i); !name.empty()) out.raw(", \"name\": ").string(name);
    if (is_locked(given, i)) out.raw(", \"locked\": true");
    if (i < given.ids.size() && !given.ids[i].empty()) out.raw(", \"id\": ").string(given.ids[i]);
    if (i >= given.disks.size()) {
      out.raw(", \"added\": true");
      if (!part_of.empty()) out.raw(", \"part\": ").integer(part_of.at(i - given.disks.size()));
    } else if (disks[i] != given.disks[i]) {
      out.raw(", \"from\": ").point(given.disks[i]);
    }
    out.raw("}");
  }
  out.raw(disks.empty() ? "]" : "\n  ]");
}

void write_lines(JsonText& out, std::string_view lines) {
  out.raw("[");
  bool first = true;
  while (!lines.empty()) {
    const std::string_view line = lines.substr(0, lines.find('\n'));
    lines.remove_prefix(std::min(line.size() + 1, lines.size()));
    if (!line.empty()) out.raw(std::exchange(first, false) ? "\n      " : ",\n      ").string(line);
  }
  out.raw(first ? "]" : "\n    ]");
}

void write_steps(JsonText& out, const std::vector<Step>& steps) {
  out.raw(",\n    \"steps\": [");
  std::string_view separator;
  for (const auto [action, disk] : steps) {
    out.raw(std::exchange(separator, ",")).raw("\n      {\"action\": ");
    out.string(kStepNames.at(static_cast<std::size_t>(action))).raw(", \"disk\": ").integer(disk).raw("}");
  }
  out.raw(steps.empty() ? "]" : "\n    ]");
}

void write_set_out(JsonText& out, const SetOut& set) {
  out.raw(",\n    \"set_out\": {\"first\": ").point(set.first).raw(", \"angle\": ").number(set.angle);
  out.raw(", \"step\": ").number(set.step).raw(", \"rows\": [");
  std::string_view separator;
  for (const SetOut::Row& row : set.rows) {
    out.raw(std::exchange(separator, ",")).raw("\n      {\"place\": ").number(row.place);
    out.raw(", \"offset\": ").number(row.offset).raw(", \"count\": ").integer(row.count).raw("}");
  }
  out.raw("\n    ]}");
}

void write_parts(JsonText& out, const Order& parts, const std::vector<std::int64_t>& added,
                 std::string_view indent) {
  if (parts.empty()) return;
  out.raw(",").raw(indent).raw("\"parts\": [");
  for (std::size_t i = 0; i < parts.size(); ++i) {
    out.raw(i > 0 ? "," : "").raw(indent).raw("  {\"diameter\": ").number(parts[i].diameter);
    if (!parts[i].name.empty()) out.raw(", \"name\": ").string(parts[i].name);
    if (const auto& wanted = parts[i].wanted) out.raw(", \"wanted\": ").integer(*wanted);
    out.raw(", \"added\": ").integer(added.at(i)).raw("}");
  }
  out.raw(indent).raw("]");
}

/// Writes the members that results and plans both start with.
template <class ResultOrPlan>
void write_outcome(JsonText& out, const ResultOrPlan& outcome, std::string_view indent) {
  out.raw(indent).raw("\"status\": ").string(kStatusNames.at(static_cast<std::size_t>(outcome.status)));
  out.raw(",").raw(indent).raw("\"stop\": ").string(kStopNames.at(static_cast<std::size_t>(outcome.stop)));
  out.raw(",").raw(indent).raw("\"added\": ").integer(outcome.added);
  out.raw(",").raw(indent).raw("\"moved\": ").integer(outcome.moved);
}

void write_verdict(JsonText& out, const Result& result) {
  write_outcome(out.raw(",\n  \"result\": {"), result, "\n    ");
  out.raw(",\n    \"added_upper_bound\": ").integer(result.added_upper_bound);
  out.raw(",\n    \"moved_lower_bound\": ").integer(result.moved_lower_bound);
  out.raw(",\n    \"seconds\": ").number(result.seconds);
  out.raw(",\n    \"found_after\": ").number(result.found_after);
  out.raw(",\n    \"yield\": ").number(result.yield);
  write_parts(out, result.parts, result.added_of_parts, "\n    ");
  out.raw(",\n    \"tradeoff\": [");
  std::string_view separator;
  for (const TradeoffPoint& point : result.tradeoff) {
    out.raw(std::exchange(separator, ", "));
    out.raw("{\"moves\": ").integer(point.moves).raw(", \"added\": ").integer(point.added).raw("}");
  }
  out.raw("],\n    \"proof\": ");
  write_lines(out, result.proof);
  separator = ",\n    \"warnings\": [";
  for (const std::string& warning : result.warnings) out.raw(std::exchange(separator, ", ")).string(warning);
  if (!result.warnings.empty()) out.raw("]");
  write_steps(out, result.steps);
  if (!result.set_out.rows.empty()) write_set_out(out, result.set_out);
  out.raw("\n  }");
}

void write_members(JsonText& out, const Result& result) {
  write_sheet(out, result.instance->sheet, result.tolerance, diameters_of(result));
  write_verdict(out, result);
  write_disks(out, result, *result.instance, result.part_of);
}

}  // namespace

std::string write_json(const Instance& instance) {
  JsonText out(instance.disks.size());
  write_sheet(out.raw("{"), instance.sheet, instance.sheet.tolerance, instance.diameters);
  write_disks(out, instance, instance, {});
  return out.raw("\n}\n").take();
}

std::string write_json(const Result& result) {
  // The line of an added disk is about a third longer.
  JsonText out(result.disks.size() + static_cast<std::size_t>(result.added) / 3);
  write_members(out.raw("{"), result);
  return out.raw("\n}\n").take();
}

std::string write_json(const Plan& plan) {
  JsonText out(static_cast<std::size_t>(plan.added));
  write_outcome(out.raw("{\n\"plan\": {"), plan, "\n  ");
  out.raw(",\n  \"cost\": ").number(plan.cost);
  out.raw(",\n  \"cost_lower_bound\": ").number(plan.cost_lower_bound);
  out.raw(",\n  \"seconds\": ").number(plan.seconds);
  out.raw(",\n  \"found_after\": ").number(plan.found_after);
  write_parts(out, plan.parts, plan.added_of_parts, "\n  ");
  if (!plan.proof.empty()) write_lines(out.raw(",\n  \"proof\": "), plan.proof);
  out.raw("\n},\n\"sheets\": [");
  std::string_view separator;
  for (const Plan::Part& sheet : plan.sheets) {
    out.raw(std::exchange(separator, ", ")).raw("{\n  \"source\": ").string(sheet.source).raw(",");
    if (sheet.stock >= 0) out.raw("\n  \"cost\": ").number(sheet.cost).raw(",");
    write_members(out, *sheet.result);
    out.raw("\n}");
  }
  return out.raw("]\n}\n").take();
}

}  // namespace repack
