"""Small changes that each make one argument of the prover unsound. `bench/run mutants` expects a test to catch each."""
import re
from typing import NamedTuple


class Mutant(NamedTuple):
    file: str  # Within the project.
    name: str
    old: str
    new: str

    def apply(self, text: str) -> str:
        """Replaces `old`, which must occur once. Its white space matches any, so reformatting breaks no mutant."""
        changed, matches = re.subn(r"\s+".join(map(re.escape, self.old.split())), lambda _: self.new, text)
        if matches != 1:
            raise ValueError(f'the mutant "{self.name}" matches {self.file} {matches} times, not once')
        return changed


BY_FILE = {
    "model/problem.cpp": [
        ("proofs allow for 0.49 of the tolerance", "slacks.proof = tolerance / 2 *",
         "slacks.proof = tolerance * 0.49 *"),
        ("the input's own overlap is ignored", "inspection.worst_overlap / pitch + rounding", "rounding"),
        ("scaling is taken as exact", "return 4 * kEpsilon * (std::max(", "return 0 * (std::max("),
        ("a raised reach passes for the true one", " + (raised - wall.reach)", ""),
        ("a curve's stand-in passes for the curve", "wall.error / sheet.pitch() *", "0 *"),
        ("a curve ends at its stand-in's box", "return outline.curve_error + ", "return "),
        ("the halves of a long arc keep its bulge", "own.edge.bulge = wall.edge.part(-1, 0).bulge;", ""),
    ],
    "proof/branch_and_prune/branch_and_prune.cpp": [
        ("one clique to spare is demanded", "cliques >= wanted_", "cliques > wanted_"),
        ("bisection tries only one half", ".half(second)", ".half(false)"),
        ("a split gives away the wrong subtree", "other.path.push_back(Branch::kSecond);",
         "other.path.push_back(Branch::kFirstOnly);"),
        ("every first slot must be taken", " && !branching_.rings.empty()", ""),
        ("a constraint misses the next slot", "can_meet_constraints(slot + 1)",
         "can_meet_constraints(std::min(slot + 2, slots_))"),
    ],
    "proof/branch_and_prune/branching_problem.cpp": [
        ("an oblong is mirrored along its diagonal", " && is_square(branching.container.space->domain())", ""),
        ("the mirror rule is used among obstacles", "!space.unobstructed_box() ||", ""),
        ("early weights are not negated by mirroring", "std::min(column, opposite)", "column"),
        ("a square has a constraint that is too strong", "(along + across)", "(along + 2 * across)"),
        ("graded tiles are too large", "kWidestGrownTile = 0.98;", "kWidestGrownTile = 1.01;"),
        ("graded tiles are lopsided", "domain.high.*axis - (tiles - i) * side.*axis",
         "std::min(domain.high.*axis, domain.low.*axis + i * side.*axis)"),
        ("float regions ignore the slack", "1 / pitch * (p - domain.centre())", "p - domain.centre()"),
        ("float regions lie too far out for floats", "longest > 2 * FloatRegion", "longest > 4 * FloatRegion"),
    ],
    "proof/branch_and_prune/float_filter/contraction.h": [
        ("float regions are taken as exact",
         "1 - region.error_radius - other.error_radius - 2 * FloatRegion::kRounding",
         "1 + 1e-5F - region.error_radius - other.error_radius"),
        ("the cutting float region has no error radius", " - other.error_radius", ""),
        ("a float region's last corner does not count", "larger(to(6), to(7))", "to(6)"),
        ("a cut takes a corner that is outside", "kept = last - first + 1;",
         "kept = last - first + (last == first ? 1 : 0);"),
    ],
    "proof/branch_and_prune/float_filter/float_filter.cpp": [
        ("the float filter keeps a stale float region", "sets_[kept - 1].regions, kept,",
         "sets_[kept - 1].regions, kept - 1,"),
    ],
    "proof/branch_and_prune/sectors.cpp": [
        ("the core is 1e-9 too small", "pitch * pitch)) + kError", "pitch * pitch)) - 1e-9"),
        ("the fixed point keeps too much of the rim", "edge, pitch / rim.radius", "edge, 1.05 * pitch / rim.radius"),
        ("a sector ends at its chords", "ring.outer / std::cos(quarter)", "ring.outer"),
        ("a sector is as wide as its outer chord",
         "std::max(distance(corner, {ring.outer, 0}), distance(corner, {ring.inner, 0}))",
         "distance(corner, {ring.outer, 0})"),
        ("the central sector loses its edge", "ring.outer / std::cos(kPi / kSides)", "ring.outer"),
        ("a ring is contracted 1e-9 too deep", "1, 0, inner)", "1, 0, inner + 1e-9)"),
    ],
    "proof/branch_and_prune/symmetry_breaking.cpp": [
        ("mirroring does not negate a weight", "std::abs(offset) > 2", "offset < -2"),
        ("a constraint counts on the lightest slots", "std::greater<>()", "std::less<>()"),
    ],
    "proof/branch_and_prune/symmetry_breaking.h": [
        ("the mirror rule cuts off balanced layouts", "sum + most[missing] >= 0", "sum + most[missing] > 0"),
    ],
    "proof/combinatorics/connected_sets.cpp": [
        ("sets grow only from their root", "if (count(members_) + 1 < size_) {", "if (members_.empty()) {"),
    ],
    "proof/combinatorics/independent_set.cpp": [
        ("domination removes the wrong vertex", "if (dominates(u, v))", "if (dominates(v, u))"),
        ("folds are not counted", "count(taken_) + count(folds_)", "count(taken_)"),
        ("the bound forgets one branch", "std::max(best.bound, other.bound)", "best.bound"),
        ("a clique may miss edges", "!std::all_of(members.begin(), members.end(),",
         "!members.empty() && std::none_of(members.begin(), members.end(),"),
    ],
    "proof/combinatorics/universal_family.cpp": [
        ("the family has one point too few", "points_ = static_cast<int>(points);",
         "points_ = std::max(1, static_cast<int>(points) - 1);"),
        ("the base need not be prime", "if (d > 1) base = next_prime(base);", "if (d > 8) base = next_prime(base);"),
    ],
    "proof/free_space/active_region.cpp": [
        ("an arc cuts as deep as its chord", "radius - chord.deviation", "radius"),
        ("an arc's sagitta is 10% short", "part.sagitta() * (1 + 32 * kEpsilon)", "part.sagitta() * 0.9"),
        ("an arc reaches past its end", "std::min(1.0, last + more)", "last + more"),
        ("clear of its chord is clear of an arc", "reach + chord.deviation", "reach"),
        ("clear of one half is clear of an arc", "clear_of(arc, first, middle, reach) &&", ""),
        ("a wall cuts 1e-8 too deep", "below(narrowed)", "narrowed + 1e-8"),
        ("a cut goes 1e-12 too deep", "below(pitch - error_radius - error_radius_ - rounding(box_))",
         "pitch + 1e-12 - error_radius - error_radius_"),
        ("a crack opens between halves", "at + sign * 2 * rounding(box_)", "at - sign * 1e-3 * extent()"),
        ("touching counts as a conflict", "below(pitch - error_radius_ - other.error_radius_)", "pitch + 1e-9"),
    ],
    "proof/free_space/container.cpp": [
        ("a refined slot loses a half", "for (const bool upper : {false, true})", "for (const bool upper : {false})"),
    ],
    "proof/free_space/free_space.cpp": [
        ("the box gets no slack", "grown(slack_ + 2 * problem.error)", "grown(2 * problem.error)"),
        ("the pitch is 1e-13 too long", "pitch_(below(1 - slack_))", "pitch_(1 + 1e-13 - slack_)"),
        ("a split slot loses a half", "for (const bool upper : {false, true})", "for (const bool upper : {false})"),
        ("the rim gets no slack", "rim_->radius += slack_ +", "rim_->radius +="),
        ("walls get no slack", "wall.reach - wall.error - slack_", "wall.reach - wall.error"),
        ("no centre may be behind an outline", "wall.error + std::max(0.0, -sure_reach(wall))", "0"),
        ("one corner behind a wall condemns a region", "clear = clear && region.clear_of(",
         "clear = clear || region.clear_of("),
        ("a curve has its stand-in's area", "sheet.outline.curve_error / kDown", "0"),
        ("an interrupted list of slots passes for whole", "if (run.interrupted()) return std::nullopt;",
         "if (run.interrupted()) return slots;"),
    ],
    "proof/free_space/free_space.h": [
        ("the mirror rule is used on a shaped sheet", "problem_.domain.plain() &&", ""),
    ],
    "proof/free_space/tiling.cpp": [
        ("tiles are 0.1% too large", "pitch * (1 - 1e-5)", "pitch * (1 + 1e-3)"),
    ],
    "proof/lp_bound/certify/certified_dual.cpp": [
        ("a weight may be no number", "tent.weight + tent.middle.x", "tent.middle.x"),
        ("low tents are not raised", "tent.weight /= target", "tent.weight /= 1"),
        ("a lifted disk keeps its part of a tent", "+= weight * height;", "+= 0;"),
        ("the lightest disks are lifted first", "std::greater<>()", "std::less<>()"),
    ],
    "proof/lp_bound/certify/covered_domain.cpp": [
        ("tents take given disks to keep their distance",
         "std::min(space.pitch(), below(1 - space.problem().slacks.given))", "space.pitch()"),
        ("cells are too large for a tent's top", "kCellDiagonal = 0.5;", "kCellDiagonal = 0.9;"),
        ("one corner near a disk makes a region overlap it", "std::all_of(", "std::any_of("),
        ("touching counts as overlapping", "region.error_radius() - kMargin", "region.error_radius() + kMargin"),
    ],
    "proof/lp_bound/certify/covered_domain.h": [
        ("a disk that stays takes too much of a tent", "/ pitch_ + kMargin", "/ pitch_ - 1e-3"),
    ],
    "proof/lp_bound/certify/dual_repair.cpp": [
        ("a cell just below the target gets no repair", "coverages[i].low < target)",
         "coverages[i].low < 0.99 * target)"),
        ("a repair helps a cell by its height at one corner",
         "farthest = std::max(farthest, distance(corner, tent.middle))", "farthest = distance(corner, tent.middle)"),
        ("a repair helps centres that are clear of its owner", "tent.owner)) return 0;", "tent.owner)) (void)0;"),
        ("a cell's own tent may miss some of its centres", "if (covered.surely_overlaps(cell, disk)) tent.owner",
         "tent.owner"),
    ],
    "proof/lp_bound/certify/least_coverage.cpp": [
        ("minorants follow the convex part too", "heights(tents).min(tangents)", "heights(tents)"),
        ("minorants are their tangents alone", "heights(tents).min(tangents)", "tangents"),
        ("a tangent is too high", "0.5 - tents.col(kBend) * touch", "0.5 + 0 * touch"),
        ("a tangent falls too slowly", "- 2 * tents.col(kBend)", "- 2.2 * tents.col(kBend)"),
        ("the coverage search tries only one half", "{false, true}", "{false}"),
        ("every centre near an owner overlaps it", "visit(outside, without);", ""),
        ("no centre near an owner overlaps it", "visit(inside, known);", ""),
        ("the lowest place seen passes for the lowest", "low_ = std::min(low_, low);", "low_ = seen_;"),
    ],
    "proof/lp_bound/certify/tent.h": [
        ("straight tents are 1% too wide", "kStraight{0.23, 0}", "kStraight{0.2373, 0}"),
        ("gentle tents bend too little", "kGentle{0.33, 3.15}", "kGentle{0.33, 3.1}"),
    ],
    "proof/methods/bounding_method.cpp": [
        ("one move too many is required", "(goal.gain - most + kGainPerMove - 1) / kGainPerMove",
         "(goal.gain - most) / kGainPerMove + 1"),
    ],
    "proof/methods/bounding_method.h": [
        ("a move is worth at most three", "kGainPerMove = 4;", "kGainPerMove = 3;"),
    ],
    "proof/methods/exact_method.cpp": [
        ("shifting's layout passes for its bound", "record(0, shifting_->upper(),",
         "record(0, count(shifting_->best()),"),
    ],
    "proof/methods/lp_method.cpp": [
        ("tents' bounds are read for one move less", "gains[std::min(budget,",
         "gains[std::min(std::max(0, budget - 1),"),
    ],
    "proof/methods/lp_method.h": [
        ("tents for no move serve for any", "context.goal.moves == 0 ? context.space : context.lifted_space",
         "context.space"),
    ],
    "proof/methods/sheet_methods.cpp": [
        ("locked disks count against the lifted sheet", "holes_->upper() - movable",
         "holes_->upper() - context_.problem.disks.size()"),
    ],
    "proof/moves/blueprint.cpp": [
        ("holes do not link disks",
         "disks.insert(disks.end(), disks_by_hole_[hole].begin(), disks_by_hole_[hole].end());", "(void)hole;"),
        ("a container leaves out its holes",
         "for (const Slot& slot : holes_[hole].container().slots) tiles.push_back(slot.tile);", ""),
    ],
    "proof/moves/colour_coding.cpp": [
        ("containers of full weight are dropped", "count(container) > bound_.moves",
         "count(container) >= bound_.moves"),
    ],
    "proof/moves/lifted_sets.cpp": [
        ("sets that gain one are dropped", "if (extra <= 0) return true;", "if (extra <= 1) return true;"),
        ("an unfinished selection passes for complete", "if (!selection.complete) {", "if (false) {"),
    ],
    "proof/moves/selection.cpp": [
        ("the selection prunes one too early", "count(items_[next].lifted) > best_.extra",
         "count(items_[next].lifted) > best_.extra + 1"),
        ("items are sorted by falling cost",
         "std::pair(a.extra * count(b.lifted), count(b.lifted)) > "
         "std::pair(b.extra * count(a.lifted), count(a.lifted))",
         "count(a.lifted) > count(b.lifted)"),
    ],
    "proof/moves/sparse_links.cpp": [
        ("disks 1.8 apart are not linked", "above(2 * overlap_radius(space))", "1.8 * space.pitch()"),
        ("a third need not be nearer to both", "squared_distance(a, p) < square && squared_distance(b, p) < square",
         "p != a && p != b"),
        ("one half of the overlap stands for all", "region.half(true)", "region.half(false)"),
        ("a third reaches 5% too far", "space.problem().error, space.pitch())",
         "space.problem().error, 1.05 * space.pitch())"),
    ],
    "proof/order/equal_relaxation.cpp": [
        ("the relaxation has half the tolerance", "tolerance = problem.tolerance;",
         "tolerance = problem.tolerance / 2; equal->sheet.given_tolerance += problem.tolerance;"),
        ("disks of other sizes never move", "goal.moves == 0 || is_locked(given, disk);", "true;"),
        ("a keep-out is 1% larger than its disk", "diameter_of(given, disk) / 2}", "diameter_of(given, disk) / 1.98}"),
        ("smaller disks never move", "goal.moves == 0 || is_locked(given, disk);",
         "goal.moves == 0 || is_locked(given, disk) || problem.size_of[disk] > size;"),
        ("a bound for no moves serves for any", "if (!frozen_ || move_budget == 0)", "if (move_budget >= 0)"),
        ("a move is worth at most four across sizes", "require_moves(size_, 1,",
         "require_moves(size_, bounds_.least_moves,"),
        ("a count that just fits needs a move", "bounds_.most_gain < goal_.gain &&",
         "bounds_.most_gain <= goal_.gain &&"),
    ],
    "proof/order/sheet_room.cpp": [
        ("several sizes get 0.49 of the tolerance", "problem.tolerance / 2", "problem.tolerance * 0.49"),
        ("given disks of several sizes keep their distance", "return problem.inspection.worst_overlap +", "return"),
        ("an outline's box is that of its stand-in", "sheet.outline.curve_error + rounding_of", "rounding_of"),
        ("an outline's area is that of its stand-in", "overhang + sheet_.outline.curve_error", "overhang"),
        ("no gap hangs over the edge", "(sheet_.gap + given_slack_) / 2 -", "given_slack_ / 2 -"),
        ("a negative margin adds no area", "/ 2 - sheet_.margin +", "/ 2 - std::max(0.0, sheet_.margin) +"),
        ("a round sheet has 0.1% less area", "return width * height;", "return 0.999 * width * height;"),
        ("the slack brings no centre nearer to the edge", "sheet_.margin - slack -", "sheet_.margin -"),
    ],
    "proof/order/size_limits.cpp": [
        ("smaller given disks count against a larger size", "room_.most_new(own.diameter, sum.given)",
         "room_.most_new(own.diameter, count(problem.size_of))"),
        ("a limit that is just met refutes the order", "own.most_new >= own.required) continue;",
         "own.most_new > own.required || own.required == 0) continue;"),
        ("a budget that is just enough refutes the order", "bounds_.least_moves > move_budget_ ?",
         "bounds_.least_moves >= move_budget_ ?"),
        ("a limit holds for smaller sizes too", "std::min(most + most_wanted(size), at_least_[size].most_new)",
         "std::min(most + most_wanted(size), at_least_[0].most_new)"),
        ("the area goes to the largest disks first", "size = count(at_least_) - 1; size >= 0; --size",
         "size = 0; size < count(at_least_); ++size"),
        ("smaller required parts count against a filler", "most_new - at_least_[size].required",
         "most_new - at_least_.back().required"),
        ("all fillers have the smallest's area", "by_counts += diameter * diameter *",
         "by_counts += diameter * problem_.sizes.back().diameter *"),
    ],
    "proof/sheet_bounds/oler.cpp": [
        ("arcs add no area", "area += segment;", ""),
        ("a disk's share stays within the outline", "(pitch / root - inset).sup()", "0.0"),
        ("Oler's perimeter term is 0.1% short", "perimeter / 2 / pitch + 1", "perimeter / 2.002 / pitch + 1"),
        ("Oler's area term is 2% short", "most = 2 * area /", "most = 1.96 * area /"),
    ],
    "proof/sheet_bounds/oriented_box.cpp": [
        ("a turned box gets no slack", "box.grown(slack + 4 *", "box.grown(4 *"),
        ("a turned box ends at a curve's stand-in", "wall.reach - wall.error", "wall.reach"),
        ("the rectangle takes given disks to keep their distance", "2 * problem.slacks.given;",
         "2 * problem.slacks.proof;"),
    ],
    "proof/sheet_bounds/strip_bound.cpp": [
        ("a lane is as good as a line", "(std::abs(a - b) + 1) * width", "std::abs(a - b) * width"),
        ("a strip has one centre more than strides", "static_cast<double>(strides) + 2",
         "static_cast<double>(strides) + 1"),
        ("a long strip loses its last strides", "total * (1 + kStripMargin) - runs *", "0.99 * total - runs *"),
    ],
    "proof/value/area_bound.cpp": [
        ("a large hull misses the top of each row", "rows[slot.tile.row].include(slot.region.box().high);", ""),
        ("each disk needs 6% more area", "pitch * 0.8660254;", "pitch * 0.92;"),
        ("a disk's share reaches too short", "pitch * 0.57735027;", "pitch * 0.45;"),
        ("given disks are taken to keep their distance",
         "std::min(container.space->pitch(), below(1 - problem.slacks.given))", "container.space->pitch()"),
    ],
    "proof/value/shifting.h": [
        ("shifting allows for lanes along one axis only", "(period_ - 2 * lane_)", "(period_ - lane_)"),
    ],
    "proof/value/valuation.cpp": [
        ("a paused search passes for refuted", "if (exploration.end == Exploration::End::kRefuted) return;",
         "if (exploration.end == Exploration::End::kRefuted || exploration.end == Exploration::End::kPaused) return;"),
        ("a stuck search passes for refuted", "if (exploration.end == Exploration::End::kRefuted) return;",
         "if (exploration.end == Exploration::End::kRefuted || exploration.end == Exploration::End::kStuck) return;"),
        ("subtrees that are split off get lost", "cursors.push_back(std::move(*other));", ""),
        ("a refutation proves one too many", "limit(query.wanted - 1,", "limit(query.wanted - 2,"),
    ],
    "solve/verdict.cpp": [
        ("the stop at epsilon comes too early", "(1 - question.epsilon) *", "(1 - 2 * question.epsilon) *"),
    ],
}
MUTANTS = [Mutant(f"src/{file}", *change) for file, changes in BY_FILE.items() for change in changes]
