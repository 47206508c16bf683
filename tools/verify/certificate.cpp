#include "certificate.h"

#include <fast_float/fast_float.h>

#include <nlohmann/json.hpp>
#include <set>

namespace verify {
namespace {

using Json = nlohmann::json;

constexpr std::size_t kMostValues = 5'000'000;
constexpr std::size_t kMostNesting = 8;
constexpr std::size_t kMostKeys = 32;
constexpr std::size_t kMostDisks = 200'000;
constexpr std::size_t kMostShapeCorners = 400'000;
constexpr std::size_t kMostInLayout = 500'000;
constexpr std::size_t kMostTiles = 4'000'000;
constexpr std::size_t kLongestQuote = 160;

void expect(bool holds, const std::string& requirement) {
  if (!holds) throw BadInput(requirement);
}

// Text from the file is quoted in plain ASCII, so that it cannot pass for a verdict on a terminal.
std::string printable(std::string text) {
  text.resize(std::min(text.size(), kLongestQuote));
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return text;
}

// This pass builds nothing, so a file that is too large or too deep is refused before it takes memory. It
// also refuses a repeated key, of which another reader might take the other value.
class Limits : public nlohmann::json_sax<Json> {
 public:
  bool null() override { return count(); }
  bool boolean(bool /*value*/) override { return count(); }
  bool number_integer(number_integer_t /*value*/) override { return count(); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
  bool string(string_t& /*value*/) override { return count(); }
  bool binary(binary_t& /*value*/) override { return count(); }
  bool start_object(std::size_t /*size*/) override { return open(); }
  bool start_array(std::size_t /*size*/) override { return open(); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(string_t& name) override {
    if (!keys_.back().insert(name).second)
      throw BadInput("the key \"" + printable(name) + "\" appears twice");
    if (keys_.back().size() > kMostKeys) throw BadInput("an object has more than 32 keys");
    return count();
  }
  bool parse_error(std::size_t /*place*/, const std::string& /*token*/,
                   const Json::exception& error) override {
    const std::string message = error.what();
    throw BadInput("this is not JSON: " + printable(message.substr(message.find("] ") + 2)));
  }

 private:
  bool count() {
    if (++values_ > kMostValues) throw BadInput("the file has more than 5 million keys and values");
    return true;
  }
  bool open() {
    if (keys_.size() == kMostNesting) throw BadInput("the file is nested more than 8 levels deep");
    keys_.emplace_back();
    return count();
  }
  bool close() {
    keys_.pop_back();
    return true;
  }

  std::size_t values_ = 0;
  std::vector<std::set<std::string>> keys_;
};

// A value of the file, with its path for messages.
struct Value {
  const Json& json;
  std::string path;

  void demand(bool holds, const char* requirement) const {
    if (!holds) throw BadInput((path.empty() ? "the file" : path) + " " + requirement);
  }

  // An unknown key might change the instance for another reader, so none is skipped.
  void allow(std::initializer_list<std::string_view> keys) const {
    demand(json.is_object(), "must be an object");
    for (const auto& item : json.items()) {
      if (std::find(keys.begin(), keys.end(), item.key()) == keys.end())
        demand(false, ("has the unknown key \"" + printable(item.key()) + "\"").c_str());
    }
  }

  [[nodiscard]] bool has(const char* key) const { return json.contains(key); }

  Value operator[](const char* key) const {
    if (!has(key)) demand(false, (std::string("must be an object with \"") + key + "\"").c_str());
    return {json[key], path.empty() ? key : path + "." + key};
  }

  [[nodiscard]] std::size_t size(std::size_t least = 0, std::size_t most = kMostValues) const {
    demand(json.is_array(), "must be an array");
    demand(json.size() >= least, "is too short");
    demand(json.size() <= most, "is too long");
    return json.size();
  }

  [[nodiscard]] Value at(std::size_t index) const {
    return {json[index], path + "[" + std::to_string(index) + "]"};
  }

  template <class Read>
  [[nodiscard]] auto list(Read read, std::size_t most = kMostValues) const {
    std::vector<decltype(read(*this))> items;
    for (std::size_t i = 0; i < size(0, most); ++i) items.push_back(read(at(i)));
    return items;
  }

  [[nodiscard]] double number() const {
    demand(json.is_number(), "must be a number");
    return json.get<double>();
  }

  // The cost of exact arithmetic grows with the range of the exponents.
  [[nodiscard]] Rational exact() const {
    demand(std::abs(number()) < 1e150, "is too large");
    return Rational(number());
  }

  [[nodiscard]] Rational exact(const char* key) const { return has(key) ? (*this)[key].exact() : 0; }

  [[nodiscard]] int whole(int least = 0, int most = kMostCount) const {
    demand(number() == std::floor(number()), "must be a whole number");
    demand(number() >= least && number() <= most, "is out of range");
    return static_cast<int>(number());
  }

  [[nodiscard]] bool flag(const char* key) const {
    if (!has(key)) return false;
    (*this)[key].demand(json[key].is_boolean(), "must be true or false");
    return json[key].get<bool>();
  }

  [[nodiscard]] std::string text() const {
    demand(json.is_string(), "must be a string");
    return json.get<std::string>();
  }

  [[nodiscard]] ExactPoint point(std::size_t most = 2) const {
    static_cast<void>(size(2, most));
    return {at(0).exact(), at(1).exact()};
  }
};

// The proof's lengths are choices, and any value is sound. So it does not matter how they are rounded.
Int units_of(double pitches) {
  expect(std::abs(pitches) * kUnits <= static_cast<double>(kFarthest), "a length exceeds 500,000 pitches");
  return std::llround(pitches * kUnits);
}

void read_boundary(const Value& shape, const char* polygon, bool keep_out, const ExactPoint& middle,
                   Instance& instance, std::size_t& corners_left) {
  const bool arcs = shape.has("boundary");
  shape.demand(!arcs || !shape.has(polygon), "must not have both a boundary and a polygon");
  const Value corners = shape[arcs ? "boundary" : polygon];
  corners_left -= corners.size(2, corners_left);
  const auto read = [&](const Value& corner) {
    return Corner{corner.point(arcs ? 3 : 2) - middle, corner.size() == 3 ? corner.at(2).exact() : 0};
  };
  instance.boundaries.push_back({corners.list(read), shape.exact("curve_error"), keep_out});
  shape.demand(instance.boundaries.back().curve_error >= 0, "must not have a negative curve_error");
}

void read_shapes(const Value& given, const ExactPoint& middle, Instance& instance) {
  std::size_t corners_left = kMostShapeCorners;
  if (given.has("outline") || given.has("boundary")) {
    given.demand(!instance.round, "must not be round and have an outline");
    read_boundary(given, "outline", false, middle, instance, corners_left);
  }
  for (std::size_t i = 0; given.has("keep_out") && i < given["keep_out"].size(0, kMostDisks); ++i) {
    const Value shape = given["keep_out"].at(i);
    if (shape.has("circle")) {
      shape.allow({"circle"});
      const Value circle = shape["circle"];
      circle.demand(circle.size(3, 3) == 3 && circle.at(2).exact() >= 0, "must not have a negative radius");
      instance.round_keep_outs.emplace_back(circle.point(3) - middle, circle.at(2).exact());
    } else {
      shape.allow({"polygon", "boundary", "curve_error"});
      read_boundary(shape, "polygon", true, middle, instance, corners_left);
    }
  }
}

ExactPoint middle_of(const Value& given) {
  return (given.has("origin") ? given["origin"].point() : ExactPoint{}) +
         ExactPoint{given["width"].exact(), given["height"].exact()} * Rational(1, 2);
}

Instance read_instance(const Value& given) {
  given.allow({"format", "width", "height", "origin", "units", "guessed_dpi", "diameter", "gap", "margin",
               "tolerance", "given_tolerance", "round", "outline", "boundary", "curve_error", "keep_out",
               "disks"});
  given.demand(!given.has("format") || given["format"].whole() == 1,
               "must have format 1, for disks of one size");
  Instance instance;
  instance.size = {given["width"].exact(), given["height"].exact()};
  instance.diameter = given["diameter"].exact();
  instance.gap = given.exact("gap");
  instance.margin = given.exact("margin");
  instance.tolerance = given["tolerance"].exact();
  instance.given_tolerance = given.exact("given_tolerance");
  instance.round = given.flag("round");
  const Rational radius = instance.diameter / 2;
  given.demand(instance.size.x > 0 && instance.size.y > 0 && radius > 0, "must have sizes above 0");
  given.demand(instance.gap >= 0, "must not have a negative gap");
  given.demand(instance.margin >= -radius, "must not have a margin below minus the radius");
  given.demand(instance.tolerance >= 0 && instance.tolerance < radius,
               "must have a tolerance from 0 to below the radius");
  given.demand(instance.given_tolerance >= 0 && instance.given_tolerance < instance.diameter,
               "must have a given_tolerance from 0 to below the diameter");
  given.demand(!instance.round || instance.size.x == instance.size.y, "must be square, as it is round");
  const ExactPoint middle = middle_of(given);
  read_shapes(given, middle, instance);
  for (std::size_t i = 0; given.has("disks") && i < given["disks"].size(0, kMostDisks); ++i) {
    const Value disk = given["disks"].at(i);
    disk.allow({"x", "y", "locked", "id", "name"});
    instance.disks.push_back(ExactPoint{disk["x"].exact(), disk["y"].exact()} - middle);
    instance.locked.push_back(disk.flag("locked"));
  }
  return instance;
}

std::vector<Int> read_lines(const Value& given) {
  const std::vector<Int> lines = given.list([](const Value& line) { return units_of(line.number()); });
  given.demand(std::is_sorted(lines.begin(), lines.end()), "must rise");
  return lines;
}

// A malformed step is refused before any time goes into the proof.
std::string read_steps(const Value& given) {
  std::string text = given.text();
  for (std::string_view steps = text; !steps.empty();)
    given.demand(std::string_view("xygtpmrnco").find(next_step(steps).letter) != std::string_view::npos,
                 "has an unknown step");
  return text;
}

void read_proof(const Value& proof, Certificate& certificate) {
  certificate.columns = read_lines(proof["columns"]);
  certificate.rows = read_lines(proof["rows"]);
  const double tiles =
      static_cast<double>(certificate.columns.size() + 1) * static_cast<double>(certificate.rows.size() + 1);
  proof.demand(tiles <= kMostTiles, "has more than 4 million tiles");
  const int last_disk = static_cast<int>(certificate.instance.disks.size()) - 1;
  const auto disk = [&](const Value& index) { return index.whole(0, last_disk); };
  const auto container = [&](const Value& given) {
    given.allow({"disks", "tiles", "at_most", "steps"});
    return Container{
        given["tiles"].list([&](const Value& tile) { return tile.whole(0, static_cast<int>(tiles) - 1); }),
        given["at_most"].whole(), read_steps(given["steps"]),
        given.has("disks") ? given["disks"].list(disk) : std::vector<int>()};
  };
  const std::string rule = proof["rule"].text();
  if (rule == "lifted_sets") {
    proof.allow({"rule", "columns", "rows", "moves", "holes", "links", "sets"});
    const auto link = [&](const Value& ends) {
      return std::pair(disk(ends.at(ends.size(2, 2) - 2)), disk(ends.at(1)));
    };
    certificate.proof = LiftedSets{proof["moves"].whole(), proof["holes"].list(container),
                                   proof["links"].list(link), proof["sets"].list(container)};
    return;
  }
  if (rule == "whole_sheet") {
    proof.allow({"rule", "columns", "rows", "slack", "unlock", "container"});
    certificate.proof = WholeSheet{container(proof["container"]), proof.flag("unlock")};
  } else {
    proof["rule"].demand(rule == "tents", "must be whole_sheet, lifted_sets or tents");
    proof.allow({"rule", "columns", "rows", "slack", "tents"});
    certificate.proof = proof["tents"].list([&](const Value& tent) {
      const bool owned = tent.size(4, 5) == 5;
      return Tent{{units_of(tent.at(0).number()), units_of(tent.at(1).number())},
                  tent.at(2).whole(0, 2),
                  owned ? disk(tent.at(4)) : -1,
                  tent.at(3).whole()};
    });
  }
  certificate.slack = proof["slack"].exact();
  proof["slack"].demand(certificate.slack >= 0 && 4 * certificate.slack < 3 * certificate.instance.diameter,
                        "is out of range");
}

}  // namespace

Certificate read_certificate(std::string_view text) {
  expect(text.size() <= kMostBytes, "the file is larger than 64 MiB");
  // The parser would take a zero byte for the end of the text.
  expect(text.find('\0') == std::string_view::npos, "this is not JSON in UTF-8: it has a zero byte");
  Limits limits;
  Json::sax_parse(text, &limits);
  const Json json = Json::parse(text);
  const Value file{json, ""};
  file.demand(file.has("claim"),
              "has no \"claim\", so it is no certificate; `repack solve --certificate` writes one");
  file.demand(file["format"].whole() == 1, "has a format that this release does not know");
  file.allow({"format", "instance", "claim", "layout", "proof"});
  Certificate certificate;
  certificate.instance = read_instance(file["instance"]);
  file["claim"].allow({"moves", "added_at_most"});
  certificate.moves = file["claim"]["moves"].whole();
  certificate.added_at_most = file["claim"]["added_at_most"].whole(-kMostCount);
  if (file.has("layout")) {
    const ExactPoint middle = middle_of(file["instance"]);
    certificate.layout =
        file["layout"].list([&](const Value& centre) { return centre.point() - middle; }, kMostInLayout);
  }
  read_proof(file["proof"], certificate);
  return certificate;
}

int Step::whole(std::size_t index, int least, int most) const {
  require(index < numbers.size(), "a step lacks a number");
  const double value = numbers[index];
  require(value >= least && value <= most && value == std::floor(value), "a step has a number out of range");
  return static_cast<int>(value);
}

Int Step::length(std::size_t index) const {
  require(index < numbers.size(), "a step lacks a number");
  return units_of(numbers[index]);
}

Step next_step(std::string_view& steps) {
  require(!steps.empty(), "the steps end before the proof does");
  Step step{steps.front(), {}};
  steps.remove_prefix(1);
  while (!steps.empty() && (steps.front() == '-' || (steps.front() >= '0' && steps.front() <= '9'))) {
    const auto [end, fault] =
        fast_float::from_chars(steps.data(), steps.data() + steps.size(), step.numbers.emplace_back(),
                               fast_float::chars_format::fixed);
    expect(fault == std::errc() && step.numbers.size() <= kMostTiles,
           "a step has a malformed number, or too many");
    steps.remove_prefix(static_cast<std::size_t>(end - steps.data()));
    if (!steps.empty() && steps.front() == ',') steps.remove_prefix(1);
  }
  return step;
}

}  // namespace verify
