// Whatever is moved, the movable disks and the new ones are centres among the locked disks.
#include "proof/certificate/container_bound.h"
#include "proof/certificate/method.h"
#include "proof/sheet_bounds/oler.h"

namespace repack::certification {
namespace {

// The checker holds two copies of a part's slots.
constexpr std::int64_t kMostSheetTiles = 200'000;
// The solver values a sheet of fewer disks as a whole, even if not all may move.
constexpr int kSmallSheet = 16;

class WholeSheetMethod : public Method {
 public:
  explicit WholeSheetMethod(Context& context) : context_(context), space_(context.problem, true) {
    const Problem& problem = context.problem;
    const Box rectangle = rectangle_of(space_);
    int most = oler_bound(rectangle, 0, space_.pitch());
    if (problem.domain.rim && most > 0)
      most = std::min(most, oler_bound(Points{rectangle.centre()}, rectangle.size().x / 2, space_.pitch()));
    context.offer([&](int) { return most - problem.disks.size(); }, {},
                  [&](Claim) {
                    return WholeSheetProof{{{}, {0}, most, "o"}, true};
                  });
    may_be_tight_ =
        context.moves() == problem.movable || (context.moves() > 2 && count(context.layout) < kSmallSheet);
    busy_ = (may_be_tight_ || !problem.instance->sheet.outline.empty()) && Grid::suits(space_) &&
            space_.tiling().size() <= kMostSheetTiles;
  }

  [[nodiscard]] bool busy() const override { return busy_; }

  void step(Run& run) override {
    const int movable = context_.problem.movable;
    const bool finished = run.single([&](Task& task) {
      if (bound_)
        return bound_->advance(bound_->upper() - movable - context_.wanted.added_at_most, kRound, task);
      const Grid& grid = grid_.emplace(space_, task);
      bound_.emplace(grid, divide_whole_sheet(grid, task), std::vector<int>(),
                     grid.occupied_by(context_.layout, {}), task);
    });
    if (!finished) return;
    context_.offer([&](int) { return bound_->upper() - movable; }, grid_->lines(),
                   [&](Claim) { return WholeSheetProof{bound_->proof()}; });
    busy_ = may_be_tight_ && !bound_->settled() && bound_->upper() - movable > context_.wanted.added_at_most;
  }

 private:
  Context& context_;
  const FreeSpace space_;
  std::optional<Grid> grid_;
  std::optional<ContainerBound> bound_;
  bool may_be_tight_ = false;
  bool busy_ = false;
};

}  // namespace

std::unique_ptr<Method> whole_sheet_method(Context& context) {
  return std::make_unique<WholeSheetMethod>(context);
}

}  // namespace repack::certification
