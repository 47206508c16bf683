// Reads one DXF entity or table entry, and keeps the groups that matter to its geometry.
#pragma once

#include <array>
#include <bitset>
#include <string_view>

#include "io/dxf/groups.h"
#include "io/dxf/record.h"
#include "io/dxf/space.h"
#include "io/dxf/spline.h"

namespace repack::dxf {

enum class Type : std::uint8_t {
  kCircle,
  kArc,
  kLine,
  kLightPolyline,
  kPolyline,
  kVertex,
  kEllipse,
  kSpline,
  kInsert,
  kBlock,
  kOther
};

/// Anything that starts with group 0: an entity, an entry of a table, or a marker such as ENDSEC.
struct DxfEntity {
  static constexpr int kLastReal = 51;

  std::string_view type_name;
  Type type = Type::kOther;
  std::size_t place = 0;
  std::string_view name;  ///< The name of a block, a section or a table's entry.
  std::string_view handle;
  std::string_view layer;
  std::string_view line_type;
  int colour = 0;              ///< It is negative for a layer that is off.
  std::vector<double> dashes;  ///< The pattern of a line type, in which gaps are negative.
  bool on_paper = false;
  bool invisible = false;                     ///< A dynamic block so hides the states that it is not in.
  int flags = 0;                              ///< Group 70, which for an INSERT is its columns.
  int rows = 0;                               ///< Group 71, which for a SPLINE is its degree.
  Vector3 normal{0, 0, 1};                    ///< The extrusion direction.
  bool has_width = false;                     ///< Whether some side of a polyline has one.
  std::array<double, kLastReal + 1> reals{};  ///< The real values, by group code.
  std::bitset<kLastReal + 1> present;
  Boundary vertices;  ///< The vertices of a polyline.
  Spline spline;      ///< The spline, or the control frame of a polyline.
  /// The z of a spline's points and tangents, and of a polyline's vertices. Those that a list lacks are 0.
  struct Heights {
    std::vector<double> vertices;
    std::vector<double> controls;
    std::vector<double> fit_points;
    double start_tangent = 0;
    double end_tangent = 0;
  } heights;
  Fields fields;

  [[nodiscard]] Point point(int code) const { return {reals[code], reals[code + 10]}; }
  [[nodiscard]] Vector3 point3(int code) const { return {reals[code], reals[code + 10], reals[code + 20]}; }
  [[nodiscard]] bool faces_up() const { return normal.from_above() == Point{} && normal.z >= 0; }
  [[nodiscard]] double real_or(int code, double absent) const { return present[code] ? reals[code] : absent; }
};

/// Reads from a group 0 up to the next. Throws Error if the entity lacks a group that its geometry needs.
DxfEntity read_entity(Groups& groups);

/// Adds a VERTEX to its POLYLINE.
void add_vertex(const DxfEntity& vertex, DxfEntity& polyline);

}  // namespace repack::dxf
