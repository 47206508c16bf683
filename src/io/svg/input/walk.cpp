#include "io/svg/input/walk.h"

#include <string>
#include <vector>

#include "io/svg/input/clip.h"
#include "io/svg/input/computed_style.h"
#include "io/svg/input/conditions.h"
#include "io/svg/input/coordinates.h"
#include "io/svg/input/elements.h"
#include "io/svg/input/layers.h"
#include "io/svg/input/scanner.h"
#include "io/svg/input/unfollowed.h"
#include "io/svg/input/uses.h"
#include "io/text/ascii.h"
#include "io/text/utf8.h"

namespace repack::svg::input {
namespace {

/// What an element inherits from its ancestors.
struct Context {
  drawing::Transform map;
  Viewport viewport;
  ComputedStyle computed;
  const ViewportClip* clip = nullptr;
  bool overflows = false;  ///< Whether the element, if it is a viewport, shows what is outside it.
  int layer = 0;
  bool in_hidden_layer = false;
  bool layer_invisible = false;  ///< The layer's "visibility" hides it, which an element in it may undo.
  bool used = false;             ///< Whether a "use" shows it.
  int id = -1;                   ///< The id of the outermost such "use".
  int use = 0;                   ///< That element.
};

bool shows_something(std::string_view name) {
  return is_shape(name) || is_container(name) || name == "use" || name == "text" || name == "image" ||
         name == "flowRoot" || name == "foreignObject";
}

class TreeWalker {
 public:
  TreeWalker(const SvgDocument& document, const ReadOptions& options, const SvgLimits& limits,
             drawing::Drawing& drawing)
      : document_(document),
        drawing_(drawing),
        use_targets_(resolve_uses(document, limits.expansion)),
        styles_(document, limits.style_tests),
        layers_(document, options, drawing.layers),
        unfollowed_(document) {}

  void walk(const PageSetup& page) {
    const Properties properties = styles_.properties(0);
    Context context;
    // The root's transform is in px, and about the middle of the page.
    const auto pixels = [&](std::optional<double> side) {
      return std::optional(side.value_or(0) / page.pixel);
    };
    const std::string_view origin = properties[Property::kTransformOrigin];
    drawing::Transform own = read_transform(transform_list(properties), origin.empty() ? "center" : origin,
                                            {pixels(page.size.width), pixels(page.size.height)});
    own.shift = page.pixel * own.shift;
    context.map =
        drawing::Transform{{1, 0}, {0, -1}, {0, page.size.height.value_or(0)}} * own * page.view.map;
    context.viewport = page.view.viewport;
    context.computed = context.computed.with(properties);
    context.in_hidden_layer = !is_displayed(properties);
    unfollowed_.check(0, properties);
    visit_children(0, context);
    report();
  }

 private:
  void report() {
    unfollowed_.report(drawing_.warnings);
    if (const std::string_view rule = styles_.first_skipped(has_unpainted_); !rule.empty()) {
      drawing_.warnings.push_back("the style rule " + in_quotes(rule) +
                                  " is not followed, so what it hides or moves is read as it stands");
    }
  }

  /// Evaluates SVG's conditional attributes, for a viewer that knows no extension and reads English.
  [[nodiscard]] bool meets_conditions(int element) const {
    const std::string_view language = document_.attribute(element, "systemLanguage");
    return document_.attribute(element, "requiredExtensions").empty() &&
           (language.empty() || lists_english(language));
  }

  void visit_children(int element, const Context& context) {
    const bool only_one = document_.name(element) == "switch";
    bool done = false;
    document_.visit_children(element, [&](int child) {
      if (done || !shows_something(document_.name(child)) || !meets_conditions(child)) return;
      visit(child, context, {});
      done = only_one;
    });
  }

  /// `size` is what a "use" of the element gives it.
  void visit(int element, Context context, const Viewport& size) {
    try {
      if (!enter(element, context)) return;
      const std::string_view name = document_.name(element);
      if (is_shape(name)) {
        draw(element, context);
      } else if (name == "use") {
        follow(element, context);
      } else if (name == "svg" || name == "symbol") {
        visit_view(element, size, context);
      } else if (is_container(name)) {
        visit_children(element, context);
      } else {
        ++drawing_.skipped[name == "flowRoot" ? "text" : std::string(name)];
      }
    } catch (const BadValue& fault) {
      document_.refuse(element, fault.what());
    }
  }

  /// Applies the element's style, layer and transform to the context. Returns false if nothing in it shows.
  bool enter(int element, Context& context) {
    const Properties properties = styles_.properties(element);
    const bool displayed = is_displayed(properties);
    context.computed = context.computed.with(properties);
    const bool shown = displayed && context.computed.visible();
    const std::optional<int> layer =
        context.used ? std::nullopt : layers_.open(element, context.layer, shown && !context.in_hidden_layer);
    if (layer) {
      context.layer = *layer;
      context.in_hidden_layer = context.in_hidden_layer || !displayed;
      context.layer_invisible = !context.computed.visible();
    } else if (!displayed) {
      ++drawing_.skipped["hidden"];
      return false;
    }
    if (!context.in_hidden_layer) unfollowed_.check(element, properties);
    context.overflows =
        properties.is(Property::kOverflow, "visible") || properties.is(Property::kOverflow, "auto");
    const std::string transforms = transform_list(properties);
    if (transforms.empty()) return true;
    if (properties.is_set(Property::kTransformBox) && !properties.is(Property::kTransformBox, "view-box"))
      throw BadValue("has a transform-box, which is not read; apply its transform in the drawing program");
    context.map =
        context.map * read_transform(transforms, properties[Property::kTransformOrigin], context.viewport);
    return true;
  }

  void visit_view(int element, const Viewport& given, const Context& context) {
    const LengthReader lengths(document_, element, context.viewport);
    const auto first_of = [](std::optional<double> a, std::optional<double> b, std::optional<double> c) {
      return a ? a : b ? b : c;
    };
    const Viewport size{first_of(given.width, lengths.across("width"), context.viewport.width),
                        first_of(given.height, lengths.down("height"), context.viewport.height)};
    const std::optional<View> view = view_of(document_, element, size);
    if (!view) return;
    const drawing::Transform placed = context.map * shifted(lengths.point("x", "y"));
    const ViewportClip clip{
        placed * drawing::Transform{{size.width.value_or(0), 0}, {0, size.height.value_or(0)}, {}},
        document_.name(element) == "svg" || !document_.attribute(element, "viewBox").empty(), context.clip};
    Context inner = context;
    if (!context.overflows && cross(clip.map.x, clip.map.y) != 0) inner.clip = &clip;
    inner.map = placed * view->map;
    inner.viewport = view->viewport;
    visit_children(element, inner);
  }

  void follow(int use, Context& context) {
    const int target = use_targets_[use];
    if (target == SvgDocument::kNone) return unfollowed_.add(use, "is skipped, as that is not in this file");
    const std::string_view name = document_.name(target);
    if ((name != "symbol" && !shows_something(name)) || !meets_conditions(target)) return;
    const LengthReader lengths(document_, use, context.viewport);
    context.map = context.map * shifted(lengths.point("x", "y"));
    context.id = id_of(use, context);
    if (!context.used) context.use = use;
    context.used = true;
    const bool sized = name == "symbol" || name == "svg";
    visit(target, context, sized ? Viewport{lengths.across("width"), lengths.down("height")} : Viewport{});
  }

  /// Records the element's label as an id, and returns its index or -1. Within a "use", that of the "use"
  /// counts.
  int id_of(int element, const Context& context) {
    if (context.used) return context.id;
    std::string label = label_of(document_, element);
    if (label.empty()) return -1;
    drawing_.ids.push_back(std::move(label));
    return count(drawing_.ids) - 1;
  }

  [[nodiscard]] Clipped clipping(int element, const Context& context) const {
    if (context.clip == nullptr) return Clipped::kNot;
    drawing::ShapeSet shapes;
    drawing::Tally unused;
    drawing::Pen pen(shapes, {}, context.map);
    draw_shape(document_, element, context.viewport, false, pen, unused);
    return clipping_of(shapes, *context.clip);
  }

  void draw(int element, const Context& context) {
    const ComputedStyle& computed = context.computed;
    // Viewers show nothing of what is scaled to no area.
    if ((!computed.visible() && !context.layer_invisible) || cross(context.map.x, context.map.y) == 0) {
      ++drawing_.skipped["hidden"];
      return;
    }
    drawing::Style style = computed.centre_line() ? drawing::Style::kCentreLine : drawing::Style::kSolid;
    const bool unpainted = !computed.filled() && !computed.stroked();
    has_unpainted_ = has_unpainted_ || unpainted;
    if (context.in_hidden_layer || !computed.visible() || unpainted) style = drawing::Style::kHidden;
    try {
      const Clipped clipped = clipping(element, context);
      if (clipped == Clipped::kWholly) {
        ++drawing_.skipped["outside their viewport"];
        return;
      }
      if (clipped == Clipped::kPerhapsInPart && style != drawing::Style::kHidden)
        unfollowed_.add(element, "is clipped by the <svg> or <symbol> that it is in, and is read whole");
      const std::string_view entity = document_.attribute(context.used ? context.use : element, "id");
      if (is_utf8(entity) && entity.find('\0') == std::string_view::npos)
        name_entity(drawing_, order_, std::string(entity));
      drawing::Pen pen(drawing_.shapes, {context.layer, order_++, style, computed.paint()}, context.map,
                       id_of(element, context));
      draw_shape(document_, element, context.viewport, computed.filled() && !computed.stroked(), pen,
                 drawing_.skipped);
    } catch (const Error& error) {
      document_.refuse(element, std::string("cannot be read: ") + error.what(), error.kind());
    }
  }

  const SvgDocument& document_;
  drawing::Drawing& drawing_;
  std::vector<int> use_targets_;
  StyleSheet styles_;
  LayerTable layers_;
  UnfollowedFeatures unfollowed_;
  bool has_unpainted_ = false;
  int order_ = 0;
};

}  // namespace

void draw_elements(const SvgDocument& document, const PageSetup& page, const ReadOptions& options,
                   const SvgLimits& limits, drawing::Drawing& drawing) {
  TreeWalker(document, options, limits, drawing).walk(page);
}

}  // namespace repack::svg::input
