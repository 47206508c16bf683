// Chambolle and Pock's primal-dual method, with steps by factors: those suit values of any size, and grow
// as the solution thins out.
#include "proof/tent_programme.h"

#include <Eigen/SparseCore>
#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "run/parts.h"

namespace repack {
namespace {

// The method is stable while the weights' pace, times the sum of the other two, is below about 1.
constexpr double kMassPace = 1.6;
constexpr double kLiftPace = 0.3;
constexpr double kWeightPace = 0.55;
// Weights, and masses relative to the lifts that they need: at the start, when new, when given up, at least.
constexpr double kFirstWeight = 0.05;
constexpr double kNewWeight = 0.03;
constexpr double kDeadWeight = 0.005;
constexpr double kLeastWeight = 1e-3;
constexpr double kFirstMass = 0.1;
constexpr double kNewMass = 0.04;
constexpr double kDeadMass = 0.002;
constexpr double kLeastMass = 3e-4;
// A spot without mass is kept unless it is covered this well, or it would soon be bare again.
constexpr double kWellCovered = 1.15;
// Relative to an even share of the moves.
constexpr double kLeastLift = 0.01;
// In pitches. At the start, a disk owns tents this far from it.
constexpr double kFirstReach = 0.75;
// The least part that a pass has in the blend. Its dips lie elsewhere than the last one's, and so even out.
constexpr double kLeastBlend = 0.3;
constexpr double kTinyUse = 1e-6;
constexpr Eigen::Index kEntriesPerTask = 50'000;

using Sparse = Eigen::SparseMatrix<float, Eigen::RowMajor>;
using Entries = std::vector<std::pair<int, float>>;

// Like exp(x) near 0, but cheap, and never far from 1.
double growth(double x) {
  x = std::clamp(x, -1.0, 1.0);
  return (2 + x) / (2 - x);
}

Sparse matrix_of(const std::vector<Entries>& rows, int columns, Task& task) {
  Sparse matrix(count(rows), columns);
  matrix.reserve(std::accumulate(rows.begin(), rows.end(), Eigen::Index{0},
                                 [](Eigen::Index sum, const Entries& row) { return sum + count(row); }));
  for (int i = 0; i < count(rows); ++i) {
    matrix.startVec(i);
    for (const auto& [column, value] : rows[i]) matrix.insertBackByOuterInnerUnordered(i, column) = value;
    task.spend(10 + Work{10} * count(rows[i]));
  }
  matrix.finalize();
  return matrix;
}

// Calls `body` with the number of each row, and its product with `values`.
template <class Body>
void for_each_product(const Sparse& matrix, const Eigen::VectorXf& values, Run& run, const Body& body) {
  const Eigen::Index per_task = 1 + matrix.rows() * kEntriesPerTask / (1 + matrix.nonZeros());
  in_parts(run, static_cast<int>(matrix.rows()), static_cast<int>(per_task), [&](int i, Task& task) {
    body(i, matrix.row(i).dot(values));
    task.spend(20 + matrix.outerIndexPtr()[i + 1] - matrix.outerIndexPtr()[i]);
  });
}

}  // namespace

struct TentProgramme::Matrices {
  Sparse spots_by_tent;
  Sparse tents_by_spot;
  Sparse disks_by_tent;   // How much more it may count with each disk lifted.
  Eigen::VectorXf ahead;  // The weights, a step ahead.
  Eigen::VectorXf amounts;
  Eigen::VectorXf allowed;  // What the lifts add to each tent's base.
};

TentProgramme::TentProgramme(const Camp& camp, int moves, Task& task)
    : camp_(camp), moves_(moves), lifts_(camp.problem().disks.size()), mean_lifts_(lifts_) {
  const CellGrid& disks = camp.problem().disks;
  for (int disk = 0; disk < disks.size(); ++disk) {
    if (camp.room().may_lift(disk)) movable_.push_back(disk);
  }
  for (const int disk : movable_) lifts_[disk] = std::min(1.0, 1.0 * moves / count(movable_));
  for (const int disk : movable_) add(camp.spot(disks[disk]), kFirstMass);
  for (const Piece& plot : camp.plots()) {
    Spot spot = camp.spot(plot.middle());
    columns_.push_back({{spot.place, Tent::kNoOwner, kFirstWeight}});
    for (const int disk : spot.disks) {
      if (distance(disks[disk], spot.place) < kFirstReach * camp.pitch())
        columns_.push_back({{spot.place, disk, kFirstWeight}});
    }
    add(std::move(spot), kFirstMass);
    task.spend(400);
  }
}

TentProgramme::~TentProgramme() = default;

void TentProgramme::add(Spot spot, double amount) {
  amount *= scale_of(spot);
  masses_.push_back({std::move(spot), amount});
  rows_.emplace_back();
}

// A centre needs all the disks that it overlaps lifted.
double TentProgramme::scale_of(const Spot& spot) const {
  double least = 1;
  for (const int disk : spot.disks) least = std::min(least, lifts_[disk]);
  return least;
}

void TentProgramme::connect(Run& run) {
  CellGrid places(camp_.room().domain().grown(1), masses_.size());
  for (int i = 0; i < count(masses_); ++i) {
    places.add(masses_[i].spot.place);
    rows_[i].floor = kLeastMass * scale_of(masses_[i].spot);
  }
  const double pitch = camp_.pitch();
  std::vector<Entries> spots(columns_.size());
  std::vector<Entries> disks(columns_.size());
  in_parts(run, count(columns_), 256, [&](int j, Task& task) {
    Column& column = columns_[j];
    const Tent& tent = column.tent;
    places.for_each_near(tent.middle, Tent::kRadius * pitch, [&](int i, Point p) {
      if (masses_[i].spot.counts_for(tent.owner))
        spots[j].emplace_back(i, Tent::height(distance(p, tent.middle) / pitch));
    });
    task.spend(400 + Work{40} * count(spots[j]));
    if (tent.owner != Tent::kNoOwner) {
      disks[j].emplace_back(tent.owner, 1);
      return;
    }
    column.base = 1;
    camp_.for_each_under(tent.middle, [&](int disk, double height) {
      column.base -= height;
      if (camp_.room().may_lift(disk)) disks[j].emplace_back(disk, height);
    });
  });
  run.single([&](Task& task) {
    auto matrices = std::make_unique<Matrices>();
    matrices->spots_by_tent = matrix_of(spots, count(masses_), task);
    matrices->tents_by_spot = matrices->spots_by_tent.transpose();
    matrices->disks_by_tent = matrix_of(disks, count(lifts_), task);
    matrices->amounts.resize(count(masses_));
    matrices->ahead.resize(count(columns_));
    for (int j = 0; j < count(columns_); ++j)
      matrices->ahead[j] = static_cast<float>(columns_[j].tent.weight);
    entries_ = matrices->spots_by_tent.nonZeros();
    matrices_ = std::move(matrices);
  });
}

void TentProgramme::move_masses(double share, Run& run) {
  for_each_product(matrices_->tents_by_spot, matrices_->ahead, run, [&](int i, double cover) {
    Row& row = rows_[i];
    double& amount = masses_[i].amount;
    amount = std::clamp(amount * growth(kMassPace * (1 - cover)), row.floor, 2.0);
    row.cover = cover;
    row.mean += share * (amount - row.mean);
    matrices_->amounts[i] = static_cast<float>(amount);
  });
}

// Lifts more of the disks with great loads, and scales those that are not wholly lifted down to the budget.
void TentProgramme::move_lifts(double share, Task& task) {
  constexpr int kTurns = 6;
  const Eigen::VectorXf loads = matrices_->disks_by_tent.transpose() * matrices_->ahead;
  for (const int disk : movable_) lifts_[disk] *= std::exp(kLiftPace * std::min(loads[disk] - 1.0, 5.0));
  double factor = 0;
  for (int turn = 0; turn < kTurns; ++turn) {
    double left = moves_;
    double parts = 0;
    for (const int disk : movable_) {
      const bool whole = factor * lifts_[disk] >= 1;
      left -= whole ? 1 : 0;
      parts += whole ? 0 : lifts_[disk];
    }
    if (parts > 0) factor = std::clamp(left / parts, factor, 1.0);
  }
  Eigen::VectorXf lifts = Eigen::VectorXf::Zero(count(lifts_));
  for (const int disk : movable_) {
    lifts_[disk] = std::min(1.0, std::max(factor * lifts_[disk], kLeastLift * moves_ / count(movable_)));
    mean_lifts_[disk] += share * (lifts_[disk] - mean_lifts_[disk]);
    lifts[disk] = static_cast<float>(lifts_[disk]);
  }
  matrices_->allowed = matrices_->disks_by_tent * lifts;
  task.spend(Work{30} * count(lifts_) + Work{6} * count(columns_));
}

void TentProgramme::move_weights(double share, Run& run) {
  for_each_product(matrices_->spots_by_tent, matrices_->amounts, run, [&](int j, double counted) {
    Column& column = columns_[j];
    double& weight = column.tent.weight;
    const double before = weight;
    column.use = counted / std::max(kTinyUse, column.base + matrices_->allowed[j]);
    weight = std::clamp(weight * growth(kWeightPace * (column.use - 1) / std::max(1.0, column.use)),
                        kLeastWeight, 4.0);
    column.mean += share * (weight - column.mean);
    matrices_->ahead[j] = static_cast<float>(std::max(0.0, 2 * weight - before));
  });
}

void TentProgramme::step(Run& run) {
  if (!matrices_) connect(run);
  if (run.interrupted()) return;
  const double share = 1.0 / ++steps_;
  move_masses(share, run);
  if (run.interrupted() || !run.single([&](Task& task) { move_lifts(share, task); })) return;
  move_weights(share, run);
}

Tents TentProgramme::close_pass() {
  steps_ = 0;
  matrices_.reset();
  const double part = std::max(kLeastBlend, 3.0 / (3 + passes_++));
  Tents tents;
  for (Column& column : columns_) {
    column.tent.weight = column.mean;
    column.blend += part * (column.mean - column.blend);
    if (column.blend > 1.5 * kLeastWeight)
      tents.push_back({column.tent.middle, column.tent.owner, column.blend});
  }
  for (int i = 0; i < count(masses_); ++i) masses_[i].amount = rows_[i].mean;
  lifts_ = mean_lifts_;
  return tents;
}

double TentProgramme::estimate() const {
  double gain = -std::accumulate(mean_lifts_.begin(), mean_lifts_.end(), 0.0);
  for (const Row& row : rows_) gain += row.mean;
  return gain;
}

void TentProgramme::renew(std::vector<Spot> bare, Run& run) {
  const auto dead = [](const Column& column) {
    return std::max(column.mean, column.blend) < kDeadWeight && column.use < 1;
  };
  columns_.erase(std::remove_if(columns_.begin(), columns_.end(), dead), columns_.end());
  for (const Tent& tent : overfull_tents(camp_, masses_, lifts_, run))
    columns_.push_back({{tent.middle, tent.owner, kNewWeight}});

  std::vector<Mass> masses = std::exchange(masses_, {});
  for (int i = 0; i < count(masses); ++i) {
    if (masses[i].amount >= kDeadMass * scale_of(masses[i].spot) || rows_[i].cover < kWellCovered)
      masses_.push_back(std::move(masses[i]));
  }
  rows_.assign(masses_.size(), {});
  for (Spot& spot : bare) add(std::move(spot), kNewMass);
}

}  // namespace repack
