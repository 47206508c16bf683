#include "io/svg.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "io/utf8.h"
#include "model/number_text.h"

namespace repack {
namespace {

// Lengths here are pixels. The picture never holds the user's coordinates, because viewers compute in single
// precision and would garble a far origin.
constexpr double kBoxWidth = 780;  // The sheet is scaled to fit this box...
constexpr double kBoxHeight = 640;
constexpr double kLeastSide = 56;   // ...unless a strip would get thinner than this,
constexpr double kMostSide = 6000;  // in which case it grows up to this length.
constexpr double kLeastPageWidth = 760;
constexpr double kBorder = 24;
constexpr double kHeaderHeight = 112;
constexpr double kRulerRoom = 36;
constexpr double kDotRadius = 2.5;  // Smaller disks are plain dots, with no outline or symbol.
constexpr double kLabelRadius = 9;  // Smaller disks have no label.
constexpr double kLeastFontSize = 6;
constexpr std::size_t kMostEnlarged = 5000;  // More enlarged dots than this would hide the layout.
constexpr std::size_t kDotsPerPath =
    2000;  // XML parsers limit both an attribute's length and the element count.

constexpr std::string_view kInk = "#1a1a1a";

enum Role : std::uint8_t { kKept, kLocked, kMoved, kAdded };
constexpr std::array<Role, 4> kRoles{kKept, kLocked, kMoved, kAdded};

struct Look {
  std::string_view name;
  std::string_view fill;
  std::string_view ink;
};

// Orange and blue are from Okabe and Ito's palette. The four fills also differ in lightness, for grey prints.
constexpr std::array<Look, 4> kLooks{{{"kept", "#dfe3e6", kInk},
                                      {"locked", "#3b3f44", "#fff"},
                                      {"moved", "#e69f00", kInk},
                                      {"added", "#0072b2", "#fff"}}};

/// Control characters, U+FFFE and U+FFFF are well-formed UTF-8, but no XML parser takes them.
bool fits_xml(std::string_view character) {
  return static_cast<unsigned char>(character[0]) >= 0x20 && character != "\xEF\xBF\xBE" &&
         character != "\xEF\xBF\xBF";
}

struct Text {
  std::string xml;
  std::size_t characters = 0;
};

/// The user's text as XML content, cut to `most` characters. What XML cannot hold becomes U+FFFD.
Text escaped(std::string_view text, std::size_t most) {
  Text out;
  while (!text.empty()) {
    const std::size_t length = utf8_character_size(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    text.remove_prefix(character.size());
    if (++out.characters >= most && !text.empty()) {
      out.xml += "&#8230;";
      break;
    }
    if (length == 0 || !fits_xml(character)) {
      out.xml += "&#65533;";
    } else if (character == "&" || character == "<" || character == ">") {
      out.xml += "&#" + std::to_string(static_cast<int>(character[0])) + ";";
    } else {
      out.xml += character;
    }
  }
  return out;
}

/// Maps the sheet's coordinates, y up, to the page's, y down.
class Page {
 public:
  Page(const Sheet& sheet, const Points& disks) : origin_(sheet.origin) {
    // Disks that overhang or lie outside widen the view, but a stray one must not shrink the sheet to
    // nothing.
    const double radius = sheet.diameter / 2;
    const double reach = std::max(sheet.width, sheet.height);
    Point low;
    Point high{sheet.width, sheet.height};
    for (const Point disk : disks) {
      const Point at = disk - origin_;
      low = {std::min(low.x, at.x - radius), std::min(low.y, at.y - radius)};
      high = {std::max(high.x, at.x + radius), std::max(high.y, at.y + radius)};
    }
    low = {std::max(low.x, -reach), std::max(low.y, -reach)};
    high = {std::min(high.x, sheet.width + reach), std::min(high.y, sheet.height + reach)};
    top_left_ = {low.x, high.y};
    const Point size = high - low;
    scale_ = std::max(std::min(kBoxWidth / size.x, kBoxHeight / size.y),
                      std::min(kLeastSide / std::min(size.x, size.y), kMostSide / std::max(size.x, size.y)));
    view_ = scale_ * size;
  }

  [[nodiscard]] double length(double value) const { return std::clamp(value * scale_, -kFar, kFar); }
  [[nodiscard]] Point from_corner(Point offset) const {
    return {kBorder + kRulerRoom + length(offset.x - top_left_.x),
            kHeaderHeight + length(top_left_.y - offset.y)};
  }
  [[nodiscard]] Point at(Point point) const { return from_corner(point - origin_); }
  [[nodiscard]] double bottom() const { return kHeaderHeight + view_.y; }
  [[nodiscard]] double width() const {
    return std::ceil(std::max(view_.x + kRulerRoom + 2 * kBorder, kLeastPageWidth));
  }
  [[nodiscard]] double height() const { return std::ceil(bottom() + kRulerRoom + kBorder); }

 private:
  static constexpr double kFar = 1e6;
  Point origin_;
  Point top_left_;
  Point view_;
  double scale_ = 1;
};

class Picture {
 public:
  Picture(const Instance& instance, const Points& disks)
      : instance_(instance),
        sheet_(instance.sheet),
        disks_(disks),
        page_(sheet_, disks),
        radius_(page_.length(sheet_.diameter / 2)) {
    for (std::size_t disk = 0; disk < disks.size(); ++disk) members_[role_of(disk)].push_back(disk);
  }

  std::string draw(const std::string& title) && {
    put(R"(<svg xmlns="http://www.w3.org/2000/svg" width=")", page_.width(), R"(" height=")", page_.height(),
        R"(" viewBox="0 0 )", Point{page_.width(), page_.height()},
        R"(" font-family="Helvetica, Arial, sans-serif" font-size="14" fill=")", kInk, "\">\n<title>", title,
        "</title>\n", R"(<rect width="100%" height="100%" fill="#fff"/>)", "\n");
    draw_header(title);
    draw_legend();
    draw_sheet();
    draw_dimensions();
    for (const Role role : kRoles) draw_disks(role);
    draw_moves();
    for (const Role role : kRoles) draw_marks(role);
    put("</svg>\n");
    return std::move(svg_);
  }

 private:
  void append(std::string_view text) { svg_ += text; }
  void append(double pixels) { svg_ += number_text(std::round(pixels * 100) / 100, 9); }
  void append(Point point) { put(point.x, " ", point.y); }
  template <class... Parts>
  void put(const Parts&... parts) {
    (append(parts), ...);
  }

  [[nodiscard]] Role role_of(std::size_t disk) const {
    if (disk >= instance_.disks.size()) return kAdded;
    if (disks_[disk] != instance_.disks[disk]) return kMoved;
    return is_locked(instance_, disk) ? kLocked : kKept;
  }

  /// A few changes among a million dots would be invisible at their true size.
  [[nodiscard]] bool enlarged(Role role) const {
    return radius_ < kDotRadius && role != kKept && !members_[role].empty() &&
           members_[role].size() <= std::min(kMostEnlarged, disks_.size() / 10);
  }

  [[nodiscard]] std::string measure(double value) const {
    return number_text(value, 10) + (sheet_.units.empty() ? "" : " " + escaped(sheet_.units, 12).xml);
  }

  /// The names that the command line's summary uses: the id, the index in the file, or the new disk's number.
  [[nodiscard]] std::string label(std::size_t disk, Role role) const {
    if (role == kAdded) return "+" + std::to_string(disk - instance_.disks.size() + 1);
    if (disk < instance_.ids.size() && !instance_.ids[disk].empty()) return instance_.ids[disk];
    return role == kMoved ? "[" + std::to_string(disk) + "]" : "";
  }

  void text(Point at, std::string_view attributes, std::string_view xml) {
    put(R"(<text x=")", at.x, R"(" y=")", at.y, "\"", attributes, ">", xml, "</text>\n");
  }

  void circle(Point centre, double radius) {
    put(R"(<circle cx=")", centre.x, R"(" cy=")", centre.y, R"(" r=")", radius, "\"/>\n");
  }

  void rectangle(double inset, std::string_view attributes) {
    const Point corner = page_.from_corner({inset, sheet_.height - inset});
    put(R"(<rect x=")", corner.x, R"(" y=")", corner.y, R"(" width=")",
        page_.length(sheet_.width - 2 * inset), R"(" height=")", page_.length(sheet_.height - 2 * inset),
        "\" ", attributes, "/>\n");
  }

  void arrow(Point tail, Point tip, double head) {
    const double length = distance(tail, tip);
    if (length == 0) return;
    const Point along{head * (tip.x - tail.x) / length, head * (tip.y - tail.y) / length};
    const Point across{-0.4 * along.y, 0.4 * along.x};
    const Point neck = tip - along;
    put(R"(<path stroke=")", kInk, R"(" stroke-linejoin="round" stroke-width=")", head / 5, R"(" d="M)",
        length > head ? tail : neck, "L", neck, "M", tip, "L", neck + across, "L", neck - across, "z\"/>\n");
  }

  /// A padlock or a plus sign, so that no role depends on colour alone. Moved disks have their arrows.
  void symbol(Role role, Point at, double size) {
    if (role != kLocked && role != kAdded) return;
    put(R"(<path transform="translate()", at, ") scale(", size, R"svg()" stroke="#fff" )svg",
        role == kLocked ? R"(fill="none" stroke-width=".24" d="M-.42 -.1v-.35a.42 .42 0 0 1 .84 0v.35)"
                          R"(M-.6 0h1.2v.8h-1.2zM-.6 .2h1.2m0 .2h-1.2m0 .2h1.2"/>)"
                        : R"(stroke-width=".4" d="M-1 0h2M0 -1v2"/>)",
        "\n");
  }

  void open_disks(std::string_view name, Role role, double radius) {
    put(R"(<g class=")", name, R"(" fill=")", kLooks[role].fill, R"(" stroke="#3b3f44" stroke-width=")",
        std::min(1.0, radius / 10), "\">\n");
  }

  void open_ghosts(std::string_view name, double radius) {
    const double width = std::min(1.5, radius / 6);
    put(R"(<g class=")", name, R"(" fill="none" stroke=")", kInk, R"(" stroke-width=")", width,
        R"(" stroke-dasharray=")", 3 * width, "\">\n");
  }

  void draw_header(const std::string& title) {
    text({kBorder, 36}, R"( font-size="20" font-weight="bold")", title);
    std::string facts = "Diameter " + measure(sheet_.diameter);
    if (sheet_.gap != 0) facts += ", gap " + measure(sheet_.gap);
    if (sheet_.margin != 0) facts += ", margin " + measure(sheet_.margin);
    if (sheet_.origin != Point{}) {
      facts += ", lower left corner (" + number_text(sheet_.origin.x, 15) + ", " +
               number_text(sheet_.origin.y, 15) + ")";
    }
    if (enlarged(kLocked) || enlarged(kMoved) || enlarged(kAdded))
      facts += "; rare kinds of disk are enlarged";
    text({kBorder, 58}, R"( fill="#555")", facts);
  }

  void draw_legend() {
    constexpr double kKeyRadius = 10;
    constexpr double kCharacterWidth = 8;
    Point at{kBorder + kKeyRadius, 85};
    const auto caption = [&](const std::string& words) {
      text(at + Point{kKeyRadius + 6, 5}, "", words);
      at.x += 2 * kKeyRadius + 26 + kCharacterWidth * static_cast<double>(words.size());
    };
    put("<g class=\"legend\">\n");
    for (const Role role : kRoles) {
      if (members_[role].empty()) continue;
      open_disks("key", role, kKeyRadius);
      circle(at, kKeyRadius);
      put("</g>\n");
      symbol(role, at, kKeyRadius / 2);
      if (role == kMoved) arrow(at - Point{6, 0}, at + Point{6, 0}, 5);
      caption(std::to_string(members_[role].size()) + " " + std::string(kLooks[role].name));
      if (role != kMoved) continue;
      open_ghosts("key", kKeyRadius);
      circle(at, kKeyRadius);
      put("</g>\n");
      caption("where it was");
    }
    put("</g>\n");
  }

  void draw_sheet() {
    rectangle(0, R"(class="sheet" fill="#fbfaf6" stroke="#1a1a1a" stroke-width="1.5")");
    if (sheet_.margin > 0 && 2 * sheet_.margin < std::min(sheet_.width, sheet_.height)) {
      rectangle(sheet_.margin, R"(class="margin" fill="none" stroke="#aaa" stroke-dasharray="1 3")");
    }
  }

  void draw_dimensions() {
    const Point low = page_.from_corner({0, 0});
    const Point high = page_.from_corner({sheet_.width, sheet_.height});
    const double x = kBorder + kRulerRoom / 2;
    const double y = page_.bottom() + kRulerRoom / 2;
    put(R"(<g class="dimensions" text-anchor="middle">)", "\n", R"(<path fill="none" stroke="#555" d="M)",
        Point{low.x, y - 5}, "v10m0 -5H", high.x, "m0 -5v10M", Point{x - 5, low.y}, "h10m-5 0V", high.y,
        "m-5 0h10\"/>\n");
    // On a long strip the figures stay near the page's top left, which is what a viewer shows first.
    text({low.x + std::min(high.x - low.x, kBoxWidth) / 2, y + 20}, "", measure(sheet_.width));
    text({-(high.y + std::min(low.y - high.y, kBoxHeight) / 2), x - 9}, R"svg( transform="rotate(-90)")svg",
         measure(sheet_.height));
    put("</g>\n");
  }

  void draw_disks(Role role) {
    const std::vector<std::size_t>& members = members_[role];
    if (members.empty()) return;
    if (radius_ >= kDotRadius) {
      open_disks(kLooks[role].name, role, radius_);
      for (const std::size_t disk : members) circle(page_.at(disks_[disk]), radius_);
    } else {
      // A stroke of no length with round caps is a dot, at a third of a circle's bytes.
      put(R"(<g class=")", kLooks[role].name, R"(" fill="none" stroke-linecap="round" stroke=")",
          role == kKept ? "#b4bbc1" : kLooks[role].fill, R"(" stroke-width=")",
          2 * (enlarged(role) ? kDotRadius : std::max(radius_, 0.1)), "\">\n");
      for (std::size_t first = 0; first < members.size(); first += kDotsPerPath) {
        put("<path d=\"");
        for (std::size_t i = first; i < std::min(first + kDotsPerPath, members.size()); ++i) {
          put("M", page_.at(disks_[members[i]]), "h0");
        }
        put("\"/>\n");
      }
    }
    put("</g>\n");
  }

  void draw_moves() {
    if (members_[kMoved].empty() || (radius_ < kDotRadius && !enlarged(kMoved))) return;
    const double radius = std::max(radius_, kDotRadius);
    open_ghosts("ghosts", radius);
    for (const std::size_t disk : members_[kMoved]) circle(page_.at(instance_.disks[disk]), radius);
    put("</g>\n<g class=\"arrows\">\n");
    for (const std::size_t disk : members_[kMoved]) {
      arrow(page_.at(instance_.disks[disk]), page_.at(disks_[disk]), std::clamp(radius / 4, 2.0, 14.0));
    }
    put("</g>\n");
  }

  void draw_marks(Role role) {
    if (radius_ < kDotRadius || members_[role].empty()) return;
    put(R"(<g class="marks" text-anchor="middle" fill=")", kLooks[role].ink, "\"");
    // A halo in the disk's own colour keeps a label legible where a ghost or an arrow crosses it.
    if (role == kMoved || role == kAdded) {
      put(R"( font-weight="bold" paint-order="stroke" stroke-linejoin="round" stroke=")", kLooks[role].fill,
          R"(" stroke-width=")", std::min(radius_ / 9, 6.0), "\"");
    }
    put(">\n");
    for (const std::size_t disk : members_[role]) draw_mark(disk, role);
    put("</g>\n");
  }

  void draw_mark(std::size_t disk, Role role) {
    constexpr double kCharacterWidth = 0.68;  // Of the font's size.
    Point at = page_.at(disks_[disk]);
    const double room = 1.6 * radius_ / kCharacterWidth;
    const Text name = radius_ < kLabelRadius
                          ? Text{}
                          : escaped(label(disk, role), static_cast<std::size_t>(room / kLeastFontSize));
    if (name.characters == 0) {
      symbol(role, at, std::min(radius_ / 2, 20.0));
      return;
    }
    const double size =
        std::min({std::max(0.45 * radius_, 9.0), 28.0, room / static_cast<double>(name.characters)});
    if (role == kLocked) {
      symbol(role, at - Point{0, 0.65 * size}, 0.55 * size);
      at.y += 0.55 * size;
    }
    // The arrow ends at the centre, so the label takes the half that the arrow does not cross.
    if (role == kMoved) at.y += (instance_.disks[disk].y > disks_[disk].y ? 0.9 : -0.9) * size;
    text(at + Point{0, 0.35 * size}, " font-size=\"" + number_text(size, 3) + "\"", name.xml);
  }

  const Instance& instance_;
  const Sheet& sheet_;
  const Points& disks_;
  Page page_;
  double radius_;
  std::array<std::vector<std::size_t>, kRoles.size()> members_;
  std::string svg_;
};

std::string disks_text(std::size_t number) {
  return std::to_string(number) + (number == 1 ? " disk" : " disks");
}

}  // namespace

std::string write_svg(const Result& result) {
  std::string title = disks_text(static_cast<std::size_t>(result.added)) + " added";
  if (!result.instance->disks.empty()) title += ", " + std::to_string(result.moved) + " moved";
  return Picture(*result.instance, result.disks).draw(title);
}

std::string write_svg(const Instance& instance) {
  return Picture(instance, instance.disks).draw(disks_text(instance.disks.size()));
}

}  // namespace repack
