// L-BFGS on the overlap energy, for one instruction set. Included by the kernel_*.cpp files alone.
#pragma once

#include "search/kernel_energy.h"

namespace repack {

template <class Real, class Arch>
class Descent {
 public:
  explicit Descent(const Field<Real>& field)
      : energy_(field),
        home_(field.position),
        length_(2 * field.size + kLanes),
        x_(field.position),
        gradient_(field.scratch),
        trial_(vector(1)),
        trial_gradient_(vector(2)),
        direction_(vector(3)),
        listed_(vector(4)),
        steps_(vector(5)) {}

  static double evaluate(const Field<Real>& field) {
    Energy<Real, Arch> energy(field);
    energy.list(field.position);
    return energy.evaluate(field.position, field.scratch);
  }

  static double descend(const Field<Real>& field, const Limits& limits) { return Descent(field).run(limits); }

 private:
  using Batch = xsimd::batch<Real, Arch>;
  static constexpr int kWidth = Batch::size;
  static constexpr int kStepsPerCheck = 8;
  static constexpr Real kFirstScale = Real(0.2);  // About the inverse curvature in a dense layout.
  static constexpr Real kLongestStep = Real(0.4);
  static constexpr double kConverged = 1e-4;
  static constexpr int kMaxHalvings = 10;

  double run(const Limits& limits) {
    relist(x_);
    double value = energy_.evaluate(x_, gradient_);
    double earlier = value;
    for (int step = 1; step <= limits.steps && value > limits.goal; ++step) {
      if (!line_search(value, find_direction())) {
        if (kept_ == 0) break;
        kept_ = 0;
        scale_ = kFirstScale;
      }
      if (step % kStepsPerCheck != 0) continue;
      limits.spend(limits.context, work_);
      work_ = 0;
      const double fall = earlier - value;
      if (fall < kConverged * value || fall * limits.patience < value - limits.rival) break;
      earlier = value;
    }
    if (x_ != home_) copy(x_, home_);
    limits.spend(limits.context, work_);
    return value;
  }

  // The two-loop recursion, with each update fused with the next product. Returns the slope downhill.
  Real find_direction() {
    const int depth = kept_ < kMemory ? kept_ : kMemory;
    const auto slot = [&](int age) { return (kept_ - 1 - age) % kMemory; };
    if (depth == 0) return update(gradient_, 0, gradient_, scale_, gradient_);
    Real product = newest_product_;
    for (int age = 0; age < depth; ++age) {
      const int k = slot(age);
      const bool last = age + 1 == depth;
      alpha_[k] = rho_[k] * product;
      product = update(age == 0 ? gradient_ : direction_, -alpha_[k], turn(k), last ? scale_ : Real(1),
                       last ? turn(k) : step(slot(age + 1)));
    }
    for (int age = depth - 1; age >= 0; --age) {
      const int k = slot(age);
      product = update(direction_, alpha_[k] - rho_[k] * product, step(k), 1,
                       age == 0 ? gradient_ : turn(slot(age - 1)));
    }
    return product;
  }

  // direction = scale * (from + factor * add); returns its product with `next`.
  Real update(const Real* from, Real factor, const Real* add, Real scale, const Real* next) {
    Batch sum(0);
    for (int i = 0; i < length_; i += kWidth) {
      const Batch value = Batch(scale) * xsimd::fma(Batch(factor), load(add + i), load(from + i));
      value.store_unaligned(direction_ + i);
      sum = xsimd::fma(value, load(next + i), sum);
    }
    return xsimd::hadd(sum);
  }

  bool line_search(double& value, Real slope) {
    if (!(slope > 0)) return false;
    Real length = 1;
    for (int halvings = 0; halvings < kMaxHalvings; ++halvings, length /= 2) {
      while (!place_trial(length)) length /= 2;
      const double trial = energy_.evaluate(trial_, trial_gradient_);
      work_ += kStepWork + 3 * energy_.listed() + 12 * length_ / kWidth;
      if (trial <= value - 1e-4 * length * slope) {
        value = trial;
        accept();
        return true;
      }
    }
    return false;
  }

  // Returns false if the step is too long to try.
  bool place_trial(Real length) {
    Batch longest(0);
    Batch drift(0);
    for (int i = 0; i < length_; i += kWidth) {
      const Batch move = Batch(length) * load(direction_ + i);
      const Batch trial = load(x_ + i) - move;
      trial.store_unaligned(trial_ + i);
      longest = xsimd::max(longest, xsimd::abs(move));
      drift = xsimd::max(drift, xsimd::abs(trial - load(listed_ + i)));
    }
    if (length > 0 && xsimd::any(longest > Batch(kLongestStep))) return false;
    // Two points that drift this far along both axes, towards each other, just close the skin.
    if (xsimd::any(drift > Batch(Energy<Real, Arch>::kSkin / Real(2.83)))) relist(trial_);
    return true;
  }

  void accept() {
    const int k = kept_ % kMemory;
    Real* const moved = step(k);
    Real* const turned = turn(k);
    Batch curvature(0);
    Batch square(0);
    Batch product(0);
    for (int i = 0; i < length_; i += kWidth) {
      const Batch s = load(trial_ + i) - load(x_ + i);
      const Batch g = load(trial_gradient_ + i);
      const Batch y = g - load(gradient_ + i);
      s.store_unaligned(moved + i);
      y.store_unaligned(turned + i);
      curvature = xsimd::fma(s, y, curvature);
      square = xsimd::fma(y, y, square);
      product = xsimd::fma(s, g, product);
    }
    exchange(x_, trial_);
    exchange(gradient_, trial_gradient_);
    const Real sy = xsimd::hadd(curvature);
    const Real yy = xsimd::hadd(square);
    if (sy > kTiny && yy > kTiny) {
      rho_[k] = 1 / sy;
      scale_ = sy / yy;
      newest_product_ = xsimd::hadd(product);
      ++kept_;
    } else {
      kept_ = 0;
      scale_ = kFirstScale;
    }
  }

  void relist(const Real* x) {
    work_ += energy_.list(x);
    copy(x, listed_);
  }

  void copy(const Real* from, Real* to) const {
    for (int i = 0; i < length_; i += kWidth) load(from + i).store_unaligned(to + i);
  }

  static void exchange(Real*& a, Real*& b) {
    Real* const old = a;
    a = b;
    b = old;
  }

  static Batch load(const Real* from) { return Batch::load_unaligned(from); }
  [[nodiscard]] Real* vector(int k) const { return gradient_ + k * (length_ + kLanes); }
  [[nodiscard]] Real* step(int k) const { return steps_ + 2 * k * (length_ + kLanes); }
  [[nodiscard]] Real* turn(int k) const { return step(k) + length_ + kLanes; }

  static constexpr int kStepWork = 120;
  static constexpr Real kTiny = sizeof(Real) == sizeof(float) ? Real(1e-25) : Real(1e-37);

  Energy<Real, Arch> energy_;
  Real* const home_;
  const int length_;
  Real* x_;
  Real* gradient_;
  Real* trial_;
  Real* trial_gradient_;
  Real* const direction_;
  Real* const listed_;
  Real* const steps_;
  Real rho_[kMemory] = {};    // NOLINT(*-avoid-c-arrays): std::array would be shared inline code
  Real alpha_[kMemory] = {};  // NOLINT(*-avoid-c-arrays)
  Real scale_ = kFirstScale;
  Real newest_product_ = 0;  // Of the newest step and the gradient.
  int kept_ = 0;
  std::int64_t work_ = 0;
};

template <class Arch>
Kernels make_kernels(const char* name) {
  return {name,
          {Descent<float, Arch>::evaluate, Descent<float, Arch>::descend},
          {Descent<double, Arch>::evaluate, Descent<double, Arch>::descend}};
}

}  // namespace repack
