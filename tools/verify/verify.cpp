#include "verify.h"

#include "rules.h"

namespace verify {
namespace {

// Whatever is moved, the disks that are taken off and the new ones are centres among the other disks.
Int bound_by_whole_sheet(const Sheet& sheet, const WholeSheet& proof) {
  const Container& container = proof.container;
  const int taken_off = proof.unlock ? sheet.disks.size() : sheet.movable;
  const Instance& instance = sheet.instance;
  const auto region_of = [&](int tile) {
    return sheet.region(tile, [&](int disk) { return proof.unlock || !instance.locked[disk]; });
  };
  std::vector<bool> listed(sheet.tile_count());
  for (const int tile : container.tiles) listed[tile] = true;
  for (int tile = 0; tile < sheet.tile_count(); ++tile)
    require(listed[tile] || region_of(tile).vanishes(), "a tile that is not listed may hold a centre");
  const bool unobstructed =
      taken_off == sheet.disks.size() && instance.boundaries.empty() && instance.round_keep_outs.empty();
  check_steps(sheet, container, region_of, unobstructed);
  return container.at_most - taken_off;
}

Int bound_of(const Certificate& certificate) {
  const Rational half_tolerance = certificate.instance.tolerance / 2;
  const Sheet sheet(certificate, std::max(half_tolerance, certificate.slack));
  const int moves = std::min(certificate.moves, sheet.movable);
  if (const auto* sets = std::get_if<LiftedSets>(&certificate.proof))
    return bound_by_lifted_sets(sheet, *sets, moves);
  // The other two arguments count the disks that stay among the centres, so those must keep the slack too.
  try {
    check_layout(sheet, certificate.instance.disks, std::max(half_tolerance, certificate.slack), false);
  } catch (const NotProven& fault) {
    throw NotProven(std::string("among the given disks, at the stated slack, ") + fault.what());
  }
  if (const auto* whole = std::get_if<WholeSheet>(&certificate.proof))
    return bound_by_whole_sheet(sheet, *whole);
  return bound_by_tents(sheet, std::get<std::vector<Tent>>(certificate.proof), moves);
}

}  // namespace

void check_claim(const Certificate& certificate) {
  const Int bound = bound_of(certificate);
  if (bound > certificate.added_at_most)
    throw NotProven("the steps show only that at most " + std::to_string(bound) + " can be added");
}

Achievement check_achievement(const Certificate& certificate) {
  const Instance& instance = certificate.instance;
  const std::vector<ExactPoint>& centres = certificate.layout.value();
  require(centres.size() >= instance.disks.size(), "some of the given disks are missing");
  Achievement achievement{static_cast<int>(centres.size() - instance.disks.size()), 0};
  for (std::size_t disk = 0; disk < instance.disks.size(); ++disk) {
    if (centres[disk] == instance.disks[disk]) continue;
    require(!instance.locked[disk], "a locked disk has moved");
    ++achievement.moved;
  }
  const Sheet sheet(certificate, 0);
  check_layout(sheet, instance.disks, std::max(instance.tolerance, instance.given_tolerance), false);
  check_layout(sheet, centres, instance.tolerance, true);
  return achievement;
}

}  // namespace verify
