#include "search/fitter.h"

#include <algorithm>
#include <utility>

#include "search/patterns.h"

namespace repack {
namespace {

// Smaller gains than this are left to the polish.
constexpr double kLeastShortfall = 2e-8;

Leeway search_leeway() { return make_leeway(1e-9, 1e-14); }

// Lets a pattern that fits exactly, as in a height of whole pitches, survive rounding.
Box generous(const Shapes& shapes, double size) {
  const Box box = shapes.box(size);
  return {box.low, box.high + 1e-15 * Point{0, shapes.growth.y == 0 ? 1 + box.high.y : 0}};
}

Fitted best_pattern(const Shapes& shapes, int points) {
  const auto holds = [&](double size) {
    const std::vector<Pattern> patterns = best_patterns(generous(shapes, size), 1);
    return !patterns.empty() && patterns.front().count >= points;
  };
  double low =
      std::max(-shapes.base.x / shapes.growth.x, shapes.growth.y > 0 ? -shapes.base.y / shapes.growth.y : 0);
  double high = low;
  for (double step = 1e-3 / std::max(shapes.growth.x, shapes.growth.y); !holds(high); step *= 2) {
    low = std::exchange(high, high + std::max(step, 1e-16 * high));
  }
  for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    (holds(middle) ? high : low) = middle;
  }
  const Box box = generous(shapes, high);
  return {lay_out(best_patterns(box, 1).front(), box, 1, points), high};
}

}  // namespace

Fitter::Fitter(const Shapes& shapes, int points)
    : shapes_(shapes), best_(best_pattern(shapes, points)), shortfall_(kLeastShortfall) {}

double Fitter::target() const { return best_.size * (1 - shortfall_); }

// Squeezes in ever larger steps while the points give way, and then lets them jam exactly.
std::optional<Fitted> Fitter::tighten(const Points& points, Task& task) const {
  double size = target();
  Scene scene{points, count(points)};
  Minimiser minimiser(shapes_.box(size), search_leeway(), task);
  constexpr int kMaxSqueezes = 100;
  for (int squeeze = 0; squeeze < kMaxSqueezes; ++squeeze) {
    const double step = std::min(std::ldexp(1e-4, squeeze), 2e-3);
    Scene squeezed = scene;
    minimiser.set_domain(shapes_.box(size * (1 - step)));
    if (minimiser.relax(squeezed) > 0) break;
    scene = std::move(squeezed);
    size *= 1 - step;
  }
  return polish(shapes_, scene.points, size, task);
}

bool Fitter::step(Run& run) {
  if (!packer_)
    packer_.emplace(shapes_.box(target()), search_leeway(), Points{}, count(best_.points), best_.points);
  const std::optional<Points> found = packer_->step(run);
  if (!found) return false;
  std::optional<Fitted> fitted;
  run.single([&](Task& task) { fitted = tighten(*found, task); });
  const bool better = fitted && fitted->size < best_.size;
  if (better) best_ = std::move(*fitted);
  // A find that does not survive the polish lived on the search's tolerance; ask for more than that can give.
  shortfall_ = better ? kLeastShortfall : std::min(10 * shortfall_, 1e-3);
  packer_.reset();
  return better;
}

}  // namespace repack
