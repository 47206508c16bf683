#include "io/dxf/entity.h"

#include <algorithm>
#include <cassert>

namespace repack::dxf {
namespace {

/// These are in the order of Type.
constexpr std::array<std::string_view, static_cast<std::size_t>(Type::kOther)> kTypeNames = {
    "CIRCLE", "ARC", "LINE", "LWPOLYLINE", "POLYLINE", "VERTEX", "ELLIPSE", "SPLINE", "INSERT", "BLOCK"};

/// The flag of a vertex that is not on its polyline.
constexpr int kSplineFrame = 16;
/// The value of a polyline's group 75 for a quadratic spline.
constexpr int kQuadratic = 5;

Type type_of(std::string_view name) {
  if (name == "MINSERT") return Type::kInsert;
  return static_cast<Type>(std::find(kTypeNames.begin(), kTypeNames.end(), name) - kTypeNames.begin());
}

/// Takes the x or the y of the next of an entity's points.
void read_point(Groups& groups, DxfEntity& entity, Points& points) {
  if (groups.code() < 20) {
    if (entity.present[10]) groups.refuse("the vertex before this one has no y");
    entity.present.set(10);
    points.push_back({groups.real(), 0});
  } else {
    if (!entity.present[10] || points.empty()) groups.refuse("the vertex has no x");
    entity.present.reset(10);
    points.back().y = groups.real();
  }
}

/// Sets the z of the last of the points. The list stays empty while all are 0.
void set_last_height(const Points& points, double height, std::vector<double>& heights) {
  if (height == 0 || points.empty()) return;
  heights.resize(points.size());
  heights.back() = height;
}

void read_light_polyline(Groups& groups, DxfEntity& entity) {
  std::vector<double>& bulges = entity.vertices.bulges;
  const int code = groups.code();
  if (code == 10 || code == 20) {
    read_point(groups, entity, entity.vertices.corners);
    bulges.resize(entity.vertices.corners.size());
  } else if (code == 42 && !bulges.empty()) {
    bulges.back() = groups.real();
  } else if (code == 38) {
    entity.reals[30] = groups.real();
  } else if (code == 40 || code == 41 || code == 43) {
    entity.has_width = entity.has_width || groups.real() != 0;
  }
}

void read_spline(Groups& groups, DxfEntity& entity) {
  Spline& spline = entity.spline;
  const int code = groups.code();
  if (code == 10 || code == 20) read_point(groups, entity, spline.controls);
  if (code == 11 || code == 21) read_point(groups, entity, spline.fit_points);
  if (code == 12 || code == 22)
    (code == 12 ? spline.start_tangent.x : spline.start_tangent.y) = groups.real();
  if (code == 13 || code == 23) (code == 13 ? spline.end_tangent.x : spline.end_tangent.y) = groups.real();
  if (code == 30) set_last_height(spline.controls, groups.real(), entity.heights.controls);
  if (code == 31) set_last_height(spline.fit_points, groups.real(), entity.heights.fit_points);
  if (code == 32) entity.heights.start_tangent = groups.real();
  if (code == 33) entity.heights.end_tangent = groups.real();
  if (code == 40) spline.knots.push_back(groups.real());
  if (code == 41) spline.weights.push_back(groups.real());
}

void read_table_entry(Groups& groups, DxfEntity& entity) {
  if (entity.type_name == "LTYPE" && groups.code() == 49) entity.dashes.push_back(groups.real());
  if (entity.type_name != "LAYER") return;
  if (groups.code() == 70) entity.flags = groups.integer();
}

void read_geometry(Groups& groups, DxfEntity& entity) {
  const int code = groups.code();
  if (code == 70) {
    entity.flags = groups.integer();
  } else if (code == 71) {
    entity.rows = groups.integer();
  } else if (code == 210 || code == 220 || code == 230) {
    Vector3& normal = entity.normal;
    (code == 210 ? normal.x : code == 220 ? normal.y : normal.z) = groups.real();
  } else if (entity.type == Type::kLightPolyline) {
    read_light_polyline(groups, entity);
  } else if (entity.type == Type::kSpline) {
    read_spline(groups, entity);
  } else if (code == 75 && entity.type == Type::kPolyline) {
    entity.spline.degree = groups.integer() == kQuadratic ? 2 : 3;
  } else if (code >= 10 && code <= DxfEntity::kLastReal) {
    entity.reals[code] = groups.real();
    entity.present.set(code);
  }
}

/// Refuses an entity that lacks a coordinate, so that a file that was cut short does not put a shape at 0.
void check_complete(const Groups& groups, const DxfEntity& entity) {
  const auto refuse = [&](const std::string& lacking) {
    groups.refuse_at(entity.place, "the " + std::string(entity.type_name) + " has no " + lacking);
  };
  const auto require = [&](std::initializer_list<int> codes, const char* what) {
    for (const int code : codes) {
      if (!entity.present[code]) refuse(what + (" (group " + std::to_string(code) + ")"));
    }
  };
  if (entity.type == Type::kCircle || entity.type == Type::kArc) {
    require({10, 20}, "centre");
    require({40}, "radius");
  }
  if (entity.type == Type::kArc) require({50, 51}, "angle");
  if (entity.type == Type::kLine) require({10, 20, 11, 21}, "end");
  if (entity.type == Type::kLightPolyline && entity.present[10]) refuse("y for its last vertex");
}

}  // namespace

DxfEntity read_entity(Groups& groups) {
  assert(groups.code() == 0);
  DxfEntity entity;
  entity.type_name = groups.text();
  entity.type = type_of(entity.type_name);
  entity.place = groups.place();
  bool embedded = false;  // An embedded object uses the same codes for values of its own.
  groups.next();
  while (groups.code() != 0 && groups.code() != Groups::kNone) {
    const int code = groups.code();
    if (code == 1001 && groups.text() == kApplication) {
      entity.fields = read_fields(groups);
      continue;
    }
    embedded = embedded || code == 101;
    if (!embedded) {
      if (code == 2) entity.name = groups.text();
      if (code == 5) entity.handle = groups.text();
      if (code == 6) entity.line_type = groups.text();
      if (code == 8) entity.layer = groups.text();
      if (code == 60) entity.invisible = groups.integer() != 0;
      if (code == 62) entity.colour = groups.integer();
      if (code == 67) entity.on_paper = groups.integer() != 0;
      (entity.type == Type::kOther ? read_table_entry : read_geometry)(groups, entity);
    }
    groups.next();
  }
  check_complete(groups, entity);
  return entity;
}

void add_vertex(const DxfEntity& vertex, DxfEntity& polyline) {
  if ((vertex.flags & kSplineFrame) != 0) {
    polyline.spline.controls.push_back(vertex.point(10));
    set_last_height(polyline.spline.controls, vertex.reals[30], polyline.heights.controls);
  } else {
    polyline.vertices.corners.push_back(vertex.point(10));
    polyline.vertices.bulges.push_back(vertex.reals[42]);
    set_last_height(polyline.vertices.corners, vertex.reals[30], polyline.heights.vertices);
    // The polyline's own widths are the default of its vertices.
    for (const int code : {40, 41})
      polyline.has_width = polyline.has_width || vertex.real_or(code, polyline.reals[code]) != 0;
  }
}

}  // namespace repack::dxf
