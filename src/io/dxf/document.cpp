#include "io/dxf/document.h"

#include <map>
#include <set>
#include <utility>

#include "io/drawing/roles/layer_names.h"
#include "io/dxf/entity_shapes.h"
#include "io/dxf/name_decoder.h"
#include "io/text/ascii.h"
#include "io/text/utf8.h"
#include "support/error.h"

namespace repack::dxf {
namespace {

/// The flag of a block that is kept in another file.
constexpr int kExternal = 4;
/// The flag of a layer that is frozen.
constexpr int kFrozen = 1;
constexpr int kNoBlock = -1;

/// Whether long dashes alternate with short ones or dots, as in the chain lines that mark centres.
bool is_chain(const std::vector<double>& dashes) {
  Box lengths;
  for (const double dash : dashes) {
    if (dash >= 0) lengths.include({dash, 0});
  }
  return lengths.high.x > 2 * lengths.low.x;
}

/// Whether a line type's name is that of a chain line, for a file that does not give its pattern.
bool names_chain(const std::string& line_type) {
  for (const char* start :
       {"CENTER", "CENTRE", "DASHDOT", "DASH_DOT", "PHANTOM", "ACAD_ISO04", "ACAD_ISO08", "ACAD_ISO10"}) {
    if (starts_with(line_type, start)) return true;
  }
  return drawing::names_centre_lines(line_type);
}

bool draws_nothing(const DxfBlock& block) {
  return block.shapes.size() == 0 && block.spatial.empty() && block.inserts.empty();
}

/// Numbers names as they come. Spellings that decode to the same name, in any case, get one number.
class Names {
 public:
  /// Calls `add` with a name that is new.
  template <class Add>
  int number(std::string_view spelling, NameDecoder& decode, Add add) {
    if (const auto known = by_spelling_.find(spelling); known != by_spelling_.end()) return known->second;
    std::string name = decode(spelling);
    const auto [entry, fresh] = by_name_.emplace(ascii_upper(name), count(by_name_));
    if (fresh) add(std::move(name));
    return by_spelling_[spelling] = entry->second;
  }

 private:
  std::map<std::string_view, int> by_spelling_;
  std::map<std::string, int> by_name_;
};

class Parser {
 public:
  Parser(std::string_view bytes, const ReadOptions& options, const Transform3& view)
      : groups_(bytes, options.decimal_mark), decoder_(options.encoding), view_(view) {
    layer_number("0");
    document_.blocks[block_number("*Model_Space")].defined = true;
  }

  DxfDocument parse() {
    if (!groups_.next()) throw Error(ErrorKind::kParse, Cause("empty_input"), "the drawing is empty");
    if (!is_at("SECTION")) groups_.refuse("this is not DXF, which starts with a SECTION");
    while (groups_.code() != Groups::kNone && !is_at("EOF")) {
      if (is_at("SECTION")) {
        open_section();
      } else {
        take(read_entity(groups_));
      }
    }
    settle_paper_space();
    document_.complete = is_at("EOF");
    document_.decimal_commas = groups_.saw_decimal_comma();
    return std::move(document_);
  }

 private:
  [[nodiscard]] bool is_at(std::string_view marker) const {
    return groups_.code() == 0 && groups_.text() == marker;
  }

  int layer_number(std::string_view name) {
    return layers_.number(name.empty() ? "0" : name, decoder_,
                          [&](std::string text) { document_.drawing.layers.push_back({std::move(text)}); });
  }

  int block_number(std::string_view name) {
    return blocks_.number(name, decoder_,
                          [&](std::string text) { document_.blocks.emplace_back().name = std::move(text); });
  }

  /// The header's variables follow the section's name with no group 0 between them.
  void open_section() {
    section_ = {};
    std::string_view variable;
    while (groups_.next() && groups_.code() != 0) {
      const int code = groups_.code();
      if (code == 2 && section_.empty()) section_ = groups_.text();
      if (code == 9) variable = groups_.text();
      if (code == 70 && variable == "$INSUNITS") document_.units = groups_.integer();
      if (code == 1 && variable == "$ACADVER") decoder_.set_version(groups_.text());
      if (code == 3 && variable == "$DWGCODEPAGE") decoder_.set_code_page(groups_.text());
    }
    block_ = section_ == "ENTITIES" ? 0 : kNoBlock;
  }

  void take(DxfEntity entity) {
    const std::string_view type = entity.type_name;
    if (section_ == "TABLES" && type == "LAYER") {
      const int number = layer_number(entity.name);
      drawing::DrawnLayer& layer = document_.drawing.layers[number];
      layer.hidden = entity.colour < 0 || (entity.flags & kFrozen) != 0;
      if ((entity.flags & kFrozen) != 0) document_.frozen_layers.insert(number);
      layer.centre_lines = style_of(entity.line_type) == drawing::Style::kCentreLine;
      if (!entity.fields.empty()) document_.drawing.record = to_record(entity.fields);
    } else if (section_ == "TABLES" && type == "LTYPE") {
      if (is_chain(entity.dashes)) chains_.insert(ascii_upper(entity.name));
    } else if (section_ == "BLOCKS" && entity.type == Type::kBlock) {
      open_block(entity);
    } else if (section_ == "OBJECTS" && type == "SPATIAL_FILTER") {
      document_.has_clipped_blocks = true;
    } else if (type == "ENDBLK" || type == "ENDSEC") {
      // Entities after a misplaced end marker are still drawn.
      if (section_ != "ENTITIES") block_ = kNoBlock;
    } else if (block_ != kNoBlock && type != "SEQEND") {
      while (entity.type == Type::kPolyline && is_at("VERTEX")) add_vertex(read_entity(groups_), entity);
      draw(entity);
    }
  }

  void open_block(const DxfEntity& entity) {
    block_ = block_number(entity.name);
    if (block_ == 0) return;
    DxfBlock& block = document_.blocks[block_];
    // The last definition holds.
    block = {std::move(block.name), (entity.flags & kExternal) == 0, entity.point3(10), {}, {}, {}, {}, {}};
  }

  drawing::Style style_of(std::string_view line_type) {
    using drawing::Style;
    const auto [entry, fresh] = styles_.try_emplace(line_type, Style::kByLayer);
    if (!fresh) return entry->second;
    const std::string name = ascii_upper(line_type);
    if (name == "BYBLOCK") {
      entry->second = Style::kByBlock;
    } else if (!name.empty() && name != "BYLAYER") {
      entry->second = chains_.count(name) != 0 || names_chain(name) ? Style::kCentreLine : Style::kSolid;
    }
    return entry->second;
  }

  void draw(DxfEntity& entity) {
    const int owner = entity.on_paper && block_ == 0 ? block_number("*Paper_Space") : block_;
    const int inserted = entity.type == Type::kInsert ? block_number(entity.name) : kNoBlock;
    DxfBlock& block = document_.blocks[owner];
    if (owner != block_) ++on_paper_;
    if (entity.invisible) {
      ++block.skipped["invisible"];
      return;
    }
    // The colours that are taken from the block and from the layer, 0 and 256, both become 0.
    const drawing::Paint paint{false, static_cast<std::uint8_t>(entity.colour)};
    const drawing::Source source{layer_number(entity.layer), order_++, style_of(entity.line_type), paint};
    // A handle is a hexadecimal number. Anything else in its place could not be handed out as text.
    if (entity.handle.find_first_not_of("0123456789ABCDEFabcdef") == std::string_view::npos)
      drawing::name_entity(document_.drawing, source.order, std::string(entity.handle));
    const Transform3 view = owner == 0 ? view_ : Transform3{};
    if (inserted != kNoBlock) {
      const Insert insert = to_insert(entity, view, inserted, source);
      document_.has_depth = document_.has_depth || insert.map.tilts();
      block.inserts.push_back(insert);
    } else if (is_drawable(entity)) {
      add_entity(entity, view, source, owner);
    } else {
      const std::string type = excerpt(entity.type_name, 40);
      ++block.skipped[type];
      if (const std::optional<Omission::Kind> kind = omission_of_skipping(type))
        block.omissions.insert({*kind, entity.type == Type::kPolyline ? "polygon mesh" : type, source});
    }
  }

  void add_entity(DxfEntity& entity, const Transform3& view, drawing::Source source, int owner) {
    DxfBlock& block = document_.blocks[owner];
    drawing::Drawing& drawn = document_.drawing;
    if (entity.has_width) block.omissions.insert({Omission::Kind::kWidth, {}, source});
    if (drawn.record && owner == 0 && add_as_saved(entity, source, *drawn.record, block.shapes)) return;
    int id = -1;
    if (entity.fields.count(kIdKey) != 0 || entity.fields.count(kNameKey) != 0) {
      id = count(drawn.ids);
      drawn.ids.push_back(std::move(entity.fields[kIdKey]));
      drawn.names.push_back(std::move(entity.fields[kNameKey]));
    }
    settle_spline(entity);
    if (needs_closing_line(entity.spline)) block.omissions.insert({Omission::Kind::kClosure, {}, source});
    const bool spatial = !lies_in_xy_plane(entity);
    document_.has_depth = document_.has_depth || spatial;
    bool usable = false;
    if (spatial && owner != 0) {
      // A trial finds an entity that makes no shape once, however often its block is inserted.
      DxfEntity copy = entity;
      drawing::ShapeSet unused;
      usable = add_shapes(copy, view, source, id, unused);
      if (usable) block.spatial.push_back({entity, source, id});
    } else {
      if (is_tilted(entity, view)) block.omissions.insert({Omission::Kind::kTilt, {}, source});
      usable = add_shapes(entity, view, source, id, block.shapes);
    }
    if (usable) return;
    ++block.skipped[excerpt(entity.type_name, 40)];
    if (entity.type == Type::kSpline) ++document_.unusable_splines;
  }

  /// The first layout that draws something stands in for a model space that does not.
  void settle_paper_space() {
    std::vector<DxfBlock>& blocks = document_.blocks;
    for (std::size_t i = 1; i < blocks.size() && draws_nothing(blocks[0]); ++i) {
      const std::string name = ascii_upper(blocks[i].name);
      if (draws_nothing(blocks[i]) || !(starts_with(name, "*PAPER_SPACE") || name == "$PAPER_SPACE"))
        continue;
      blocks[i].defined = document_.from_paper = true;
      std::swap(blocks[0], blocks[i]);
    }
    if (on_paper_ > 0 && !document_.from_paper) blocks[0].skipped["in paper space"] = on_paper_;
  }

  Groups groups_;
  NameDecoder decoder_;
  Transform3 view_;
  std::string_view section_;
  DxfDocument document_;
  Names layers_;
  Names blocks_;
  std::set<std::string> chains_;  ///< The line types whose pattern is that of centre lines.
  std::map<std::string_view, drawing::Style> styles_;
  std::size_t on_paper_ = 0;
  int block_ = kNoBlock;  ///< The block that entities now go into.
  int order_ = 0;
};

}  // namespace

DxfDocument parse_document(std::string_view bytes, const ReadOptions& options, const Transform3& view) {
  return Parser(bytes, options, view).parse();
}

}  // namespace repack::dxf
