// Interprets a drawing as an instance. The DXF and SVG readers each fill a Drawing with shapes, and
// `interpret` does the rest for both: curves/ approximates splines by arcs and recognises circles, loops/
// joins open segments into closed loops, and roles/ decides which shape is the sheet, which are disks and
// which are keep-outs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "io/drawing/record.h"
#include "io/drawing/shapes.h"
#include "io/reading.h"

namespace repack::drawing {

struct DrawnLayer {
  std::string name;  ///< It is UTF-8. The layer flags match it without regard to the case of ASCII letters.
  /// The layer is off, frozen or not displayed. Its shapes are still needed if it has a role or nothing else
  /// is drawn.
  bool hidden = false;
  bool centre_lines = false;  ///< Its own line style is that of centre lines.
};

/// How many there are of each kind of entity.
using Tally = std::map<std::string, std::size_t>;

/// Coordinates have y up, and are in the file's unit.
struct Drawing {
  std::vector<DrawnLayer> layers;     ///< Source::layer is an index into these.
  ShapeSet shapes;                    ///< The reader adds them with a Pen.
  std::vector<std::string> ids;       ///< A shape's id is an index into these.
  std::vector<std::string> names;     ///< The names of parts, by the same index. It may be shorter.
  std::vector<std::string> entities;  ///< The handle or id of each Source::order. It may be shorter.
  std::string units;                  ///< Such as "mm", or empty if the drawing states none.
  double guessed_dpi = 0;             ///< As in Sheet.
  std::optional<Box> page;            ///< It may be the sheet, if no shape encloses the rest.
  Tally skipped;                      ///< What the reader left out, for the notes: {"text", 3}.
  std::optional<Record> record;       ///< The settings, if repack wrote the drawing.
  std::vector<std::string> notes;     ///< The reader's own notes, as whole sentences. They come last.
  std::vector<std::string> warnings;
};

/// Notes the handle or id of the entity whose shapes have this order.
inline void name_entity(Drawing& drawing, int order, std::string name) {
  if (name.empty()) return;
  drawing.entities.resize(order + 1);
  drawing.entities.back() = std::move(name);
}

/// All splines and elliptic arcs together may turn into this many edges.
inline constexpr int kMaxCurveEdges = 2'000'000;

/// Throws Error if `what`, such as "the blocks", would expand to more than `most` of the `things`.
void check_expansion(const char* what, double amount, const char* things, std::int64_t most);
/// Throws Error if there are more circles than the disks, the keep-outs and a round sheet can account for.
void check_circle_count(double circles);

/// Joins the shapes, recognises circles, and chooses the sheet, the disks and the keep-outs. Applies every
/// option but those for text. Throws Error with the cause, and with the flag that settles it in a doubt.
Reading interpret(Drawing drawing, const ReadOptions& options, int most_curve_edges = kMaxCurveEdges);

}  // namespace repack::drawing
