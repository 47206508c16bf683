// Writes a certificate. Its instance has only what the claim is about: no names, and no polygons in place of
// arcs.
#include "io/json/json.h"
#include "io/json/text.h"
#include "support/error.h"

namespace repack {
namespace {

// A larger layout would take the room that the checker allows for the proof.
constexpr std::size_t kMostCentresInCertificate = 300'000;

class CertificateText {
 public:
  explicit CertificateText(const Result& result)
      : certificate_(*result.certificate), out_(result.disks.size()) {
    out_.raw("{\n\"format\": 1,\n\"claim\": {\"moves\": ").integer(certificate_.claim.moves);
    out_.raw(", \"added_at_most\": ").integer(certificate_.claim.added_at_most).raw("},\n\"instance\": {");
    write_instance(*result.instance, result.tolerance);
    out_.raw("\n},");
    if (result.disks.size() <= kMostCentresInCertificate) {
      out_.raw("\n\"layout\": ");
      write_list(result.disks, "\n  ", [&](Point centre) { out_.point(centre); });
      out_.raw(",");
    }
    out_.raw("\n\"proof\": {\n  \"columns\": ");
    write_numbers(certificate_.lines.columns);
    write_key("rows");
    write_numbers(certificate_.lines.rows);
    std::visit([&](const auto& proof) { write_proof(proof); }, certificate_.proof);
    out_.raw("\n}\n}\n");
  }

  std::string take() { return out_.take(); }

 private:
  JsonText& write_key(std::string_view name) { return out_.raw(",\n  \"").raw(name).raw("\": "); }

  template <class Items, class Write>
  void write_list(const Items& items, std::string_view before_each, Write write) {
    std::string_view comma;
    out_.raw("[");
    for (const auto& item : items) {
      out_.raw(std::exchange(comma, ",")).raw(before_each);
      write(item);
    }
    out_.raw("]");
  }

  void write_numbers(const std::vector<double>& numbers) {
    write_list(numbers, "", [&](double number) { out_.number(number); });
  }

  void write_integers(const std::vector<int>& numbers) {
    write_list(numbers, "", [&](int number) { out_.integer(number); });
  }

  void write_shape(const Boundary& boundary) {
    out_.raw("\"curve_error\": ").number(boundary.curve_error).raw(", \"boundary\": [");
    for (int i = 0; i < count(boundary.corners); ++i) {
      const Edge edge = boundary.edge(i);
      out_.raw(i > 0 ? "," : "");
      write_numbers({edge.from.x, edge.from.y, edge.bulge});
    }
    out_.raw("]");
  }

  void write_instance(const Instance& instance, double tolerance) {
    const Sheet& sheet = instance.sheet;
    out_.raw("\n  \"format\": 1");
    write_key("width").number(sheet.width);
    write_key("height").number(sheet.height);
    write_key("origin").point(sheet.origin);
    if (!sheet.units.empty()) write_key("units").string(sheet.units);
    write_key("diameter").number(sheet.diameter);
    write_key("gap").number(sheet.gap);
    write_key("margin").number(sheet.margin);
    write_key("tolerance").number(tolerance);
    if (sheet.given_tolerance > 0) write_key("given_tolerance").number(sheet.given_tolerance);
    if (sheet.round) write_key("round").raw("true");
    if (!sheet.outline.empty()) {
      out_.raw(",\n  ");
      write_shape(sheet.outline);
    }
    write_key("keep_out");
    write_list(sheet.keep_outs, "\n    ", [&](const KeepOut& zone) {
      out_.raw(zone.is_circle() ? "{\"circle\": " : "{");
      if (zone.is_circle()) {
        write_numbers({zone.circle.centre.x, zone.circle.centre.y, zone.circle.radius});
      } else {
        write_shape(zone.boundary);
      }
      out_.raw("}");
    });
    write_key("disks");
    std::size_t disk = 0;
    write_list(instance.disks, "\n    ", [&](Point centre) {
      out_.raw("{\"x\": ").number(centre.x).raw(", \"y\": ").number(centre.y);
      out_.raw(is_locked(instance, disk++) ? ", \"locked\": true}" : "}");
    });
  }

  void write_container(const ContainerProof& container) {
    out_.raw("{\"disks\":");
    write_integers(container.disks);
    out_.raw(",\"tiles\":");
    write_integers(container.tiles);
    out_.raw(",\"at_most\":").integer(container.at_most).raw(",\"steps\":").string(container.steps).raw("}");
  }

  void write_proof(const WholeSheetProof& proof) {
    write_key("rule").string("whole_sheet");
    write_key("slack").number(certificate_.slack);
    if (proof.unlock) write_key("unlock").raw("true");
    write_key("container");
    write_container(proof.container);
  }

  void write_proof(const LiftedSetsProof& proof) {
    const auto container = [&](const ContainerProof& own) { write_container(own); };
    write_key("rule").string("lifted_sets");
    write_key("moves").integer(proof.moves);
    write_key("holes");
    write_list(proof.holes, "\n    ", container);
    write_key("links");
    write_list(proof.links, "", [&](std::pair<int, int> link) { write_integers({link.first, link.second}); });
    write_key("sets");
    write_list(proof.sets, "\n    ", container);
  }

  void write_proof(const std::vector<WeightedTent>& tents) {
    write_key("rule").string("tents");
    write_key("slack").number(certificate_.slack);
    write_key("tents");
    write_list(tents, "\n    ", [&](const WeightedTent& tent) {
      out_.raw("[").number(tent.middle.x).raw(",").number(tent.middle.y);
      out_.raw(",").integer(tent.profile).raw(",").integer(tent.millionths);
      if (tent.owner >= 0) out_.raw(",").integer(tent.owner);
      out_.raw("]");
    });
  }

  const Certificate& certificate_;
  JsonText out_;
};

}  // namespace

std::string write_certificate(const Result& result) {
  require_argument(result.certificate != nullptr, Cause("no_certificate"),
                   "this result has no certificate; only one that comes straight from solving with the "
                   "option certify has");
  return CertificateText(result).take();
}

}  // namespace repack
