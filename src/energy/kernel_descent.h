// L-BFGS on the overlap energy, for one instruction set. Included by kernel_set.h alone.
#pragma once

#include "energy/kernel_energy.h"

namespace repack {

/// The two-loop recursion runs on the dot products of the remembered vectors, not on the vectors. A step then
/// takes two passes over memory, and no pass waits for a sum. Below, a *step* is the literature's s, and a
/// *turn* its y, the change of the gradient. Arrays are plain, as std::array would be shared inline code.
template <class Real, class Arch>
class Descent {
 public:
  explicit Descent(const Field<Real>& field)
      : energy_(field),
        home_(field.position),
        length_(2 * field.size + kLanes),
        x_(field.position),
        gradient_(field.scratch),
        trial_(vector(2)),
        trial_gradient_(vector(3)),
        direction_(vector(4)),
        steps_(vector(5)) {}

  static double evaluate(const Field<Real>& field) {
    Energy<Real, Arch> energy(field);
    energy.follow(field.position, 0);
    return energy.evaluate(field.position, field.scratch);
  }

  static double descend(const Field<Real>& field, const DescentLimits& limits) {
    return Descent(field).run(limits);
  }

 private:
  using Batch = BatchOf<Real, Arch>;
  static constexpr int kWidth = Batch::size;
  static constexpr int kStepsPerCheck = 8;
  static constexpr Real kFirstScale = Real(0.2);  // About the inverse curvature in a dense layout.
  static constexpr Real kLongestStep = Real(0.4);
  static constexpr int kMaxHalvings = 10;
  static constexpr int kStepWork = 100;
  static constexpr Real kTiny = sizeof(Real) == sizeof(float) ? Real(1e-25) : Real(1e-37);

  double run(const DescentLimits& limits) {
    work_ += energy_.follow(x_, 0);
    double value = energy_.evaluate(x_, gradient_);
    double earlier = value;
    for (int step = 1; step <= limits.steps && value > limits.goal; ++step) {
      if (!line_search(value)) {
        if (depth_ == 0) break;
        forget();
      }
      if (step % kStepsPerCheck != 0) continue;
      limits.spend(limits.context, work_);
      work_ = 0;
      const double fall = earlier - value;
      if (fall < limits.converged * value || fall * limits.patience < value - limits.cutoff) break;
      earlier = value;
    }
    if (x_ != home_) copy(x_, home_);
    limits.spend(limits.context, work_);
    return value;
  }

  void forget() {
    depth_ = 0;
    scale_ = kFirstScale;
  }

  [[nodiscard]] int slot(int age) const { return (newest_ + kMemory - age) % kMemory; }

  // Tracks, for each lane, the longest move along an axis and the greatest drift from an anchor after it.
  struct StepExtent {
    Batch move = Batch(0);
    Batch drift = Batch(0);

    void place(Batch from, Batch back, Batch anchor, Real* to) {
      const Batch trial = from - back;
      trial.store_unaligned(to);
      move = max(move, abs(back));
      drift = max(drift, abs(trial - anchor));
    }
  };

  // Computes the direction, which is to be subtracted, and puts the trial point a full step along it.
  StepExtent find_direction() {
    Real of_turn[kMemory] = {};
    Real of_step[kMemory] = {};
    for (int age = 0; age < depth_; ++age) {
      const int i = slot(age);
      Real sum = step_gradient_[i];
      for (int j = 0; j < kMemory; ++j) sum -= of_turn[j] * step_turn_[i][j];
      of_turn[i] = rho_[i] * sum;
    }
    for (int age = depth_ - 1; age >= 0; --age) {
      const int i = slot(age);
      Real sum = turn_gradient_[i];
      for (int j = 0; j < kMemory; ++j) sum -= of_turn[j] * turn_turn_[i][j];
      sum *= scale_;
      for (int j = 0; j < kMemory; ++j) sum += of_step[j] * step_turn_[j][i];
      of_step[i] = of_turn[i] - rho_[i] * sum;
    }
    const Batch scale(scale_);
    const Real* const gradient = gradient_;
    const Real* const steps = steps_;
    Real* const direction = direction_;
    const Real* const x = x_;
    const Real* const anchors = energy_.anchors();
    Real* const trial = trial_;
    const int length = length_;
    const int apart = length + kLanes;
    StepExtent extent;
    for (int i = 0; i < length; i += kWidth) {
      Batch turned = load(gradient + i);
      Batch stepped(0);
      for (int k = 0; k < kMemory; ++k) {
        stepped = fma(Batch(of_step[k]), load(steps + 2 * k * apart + i), stepped);
        turned = fnma(Batch(of_turn[k]), load(steps + (2 * k + 1) * apart + i), turned);
      }
      const Batch back = fma(scale, turned, stepped);
      back.store_unaligned(direction + i);
      extent.place(load(x + i), back, load(anchors + i), trial + i);
    }
    return extent;
  }

  bool line_search(double& value) {
    StepExtent extent = find_direction();
    Real length = 1;
    for (int halvings = 0; halvings < kMaxHalvings; ++halvings) {
      if (halvings > 0) extent = place_trial(length /= 2);
      while (length > 0 && any(extent.move > Batch(kLongestStep))) extent = place_trial(length /= 2);
      if (any(extent.drift > Batch(Energy<Real, Arch>::kFreeDrift))) work_ += energy_.follow(trial_);
      const double trial = energy_.evaluate(trial_, trial_gradient_);
      work_ += kStepWork + energy_.work() + (2 * kMemory + 3) * length_ / kWidth;
      if (trial < value) {
        value = trial;
        accept();
        return true;
      }
    }
    return false;
  }

  StepExtent place_trial(Real length) {
    StepExtent extent;
    for (int i = 0; i < length_; i += kWidth)
      extent.place(load(x_ + i), Batch(length) * load(direction_ + i), load(energy_.anchors() + i),
                   trial_ + i);
    return extent;
  }

  // Moves to the trial point, and remembers the step and the turn. A vector's product with the turn is found
  // as the change of its product with the gradient.
  void accept() {
    newest_ = (newest_ + 1) % kMemory;
    const int apart = length_ + kLanes;
    Real* const steps = steps_;
    Real* const step = steps + 2 * newest_ * apart;
    const Real* const before = x_;
    const Real* const after = trial_;
    const Real* const old_gradient = gradient_;
    const Real* const gradient = trial_gradient_;
    Batch curvature(0);
    Batch square(0);
    Batch products[2 * kMemory];
    for (Batch& product : products) product = Batch(0);
    for (int i = 0, end = length_; i < end; i += kWidth) {
      const Batch s = load(after + i) - load(before + i);
      const Batch g = load(gradient + i);
      const Batch y = g - load(old_gradient + i);
      s.store_unaligned(step + i);
      y.store_unaligned(step + apart + i);
      curvature = fma(s, y, curvature);
      square = fma(y, y, square);
      for (int k = 0; k < 2 * kMemory; ++k) products[k] = fma(load(steps + k * apart + i), g, products[k]);
    }
    exchange(x_, trial_);
    exchange(gradient_, trial_gradient_);
    for (int k = 0; k < kMemory; ++k) {
      const Real with_step = reduce_add(products[2 * k]);
      const Real with_turn = reduce_add(products[2 * k + 1]);
      step_turn_[k][newest_] = with_step - step_gradient_[k];
      turn_turn_[k][newest_] = turn_turn_[newest_][k] = with_turn - turn_gradient_[k];
      step_gradient_[k] = with_step;
      turn_gradient_[k] = with_turn;
    }
    const Real sy = step_turn_[newest_][newest_] = reduce_add(curvature);
    const Real yy = turn_turn_[newest_][newest_] = reduce_add(square);
    if (sy <= kTiny || yy <= kTiny) {
      forget();
      return;
    }
    rho_[newest_] = 1 / sy;
    scale_ = sy / yy;
    depth_ += depth_ < kMemory ? 1 : 0;
  }

  void copy(const Real* from, Real* to) const {
    for (int i = 0, end = length_; i < end; i += kWidth) load(from + i).store_unaligned(to + i);
  }

  static void exchange(Real*& a, Real*& b) {
    Real* const old = a;
    a = b;
    b = old;
  }

  static Batch load(const Real* from) { return Batch::load_unaligned(from); }
  [[nodiscard]] Real* vector(int k) const { return gradient_ + k * (length_ + kLanes); }

  Energy<Real, Arch> energy_;
  Real* const home_;
  const int length_;
  Real* x_;
  Real* gradient_;
  Real* trial_;
  Real* trial_gradient_;
  Real* const direction_;
  Real* const steps_;  // Each remembered step, followed by the turn of the gradient along it.
  Real rho_[kMemory] = {};
  Real step_gradient_[kMemory] = {};
  Real turn_gradient_[kMemory] = {};
  Real step_turn_[kMemory][kMemory] = {};  // Valid where the step is no newer than the turn.
  Real turn_turn_[kMemory][kMemory] = {};
  Real scale_ = kFirstScale;
  int newest_ = 0;
  int depth_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace repack
