// The overlap energy and its gradient, for one instruction set. Included by the other kernel_*.h alone.
#pragma once

#include "energy/kernel_walls.h"

namespace repack {

template <class Real, class Arch>
class Energy {
 public:
  using Batch = BatchOf<Real, Arch>;
  static constexpr int kWidth = Batch::size;
  /// Pairs up to this much beyond the pitch are listed.
  static constexpr Real kSkin = Real(2 * kMostDrift);
  /// How far a point may drift from its anchor along each axis: two that do so just close the skin.
  static constexpr Real kFreeDrift = kSkin / Real(2.83);

  /// The neighbour lists are made for the anchors, which take the second scratch vector.
  explicit Energy(const Field<Real>& field)
      : field_(field), stride_(field.size + kLanes), anchors_(field.scratch + 2 * stride_) {}

  [[nodiscard]] const Real* anchors() const { return anchors_; }

  /// Renews the lists for `x`, and returns the work. A point within `kept` of its anchor keeps the anchor, so
  /// that its walls need not be looked up again.
  std::int64_t follow(const Real* x, Real kept = kFreeDrift / 3) {
    for (int i = 0; i < stride_ + field_.size; i += kWidth) {
      const Batch place = load(x + i);
      const Batch anchor = load(anchors_ + i);
      select(abs(place - anchor) < Batch(kept), anchor, place).store_unaligned(anchors_ + i);
    }
    return field_.shrink != nullptr ? list<true>(anchors_) : list<false>(anchors_);
  }

  /// The lists must hold for `x`. Fixed points get no gradient, and their overlaps with each other no energy.
  double evaluate(const Real* x, Real* gradient) const {
    // This comes first, so that its scalar stores have reached memory before they are loaded as vectors.
    gather_wall_points(x);
    double energy = field_.shrink != nullptr ? evaluate<true, true>(x, gradient)
                    : field_.any_fixed       ? evaluate<true, false>(x, gradient)
                                             : evaluate<false, false>(x, gradient);
    if (walls_.blocks > 0) energy += reduce_add(add_wall_blocks<Real, Arch>(walls_, stride_, gradient));
    return walls_.others ? energy + field_.other_walls(field_.context, x, gradient) : energy;
  }

  /// Returns the work of one evaluation.
  [[nodiscard]] int work() const {
    const int walls = walls_.blocks > 0 ? 4 * walls_.starts[walls_.blocks] + (4 + kWidth) * walls_.blocks : 0;
    return (field_.shrink != nullptr ? 7 : 5) * field_.starts[field_.size / kWidth] / 2 + walls;
  }

  static Batch load(const Real* from) { return Batch::load_unaligned(from); }

 private:
  // Lists, for each block, the offsets at which one of its mobile points has a neighbour. Returns the work.
  template <bool kMixed>
  std::int64_t list(const Real* x) {
    const Real* y = x + stride_;
    const int size = field_.size;
    const Real reach = field_.pitch + kSkin;
    // floors[j] is the least y from j on: with the running greatest y it brackets each block's neighbours.
    Real least = kFarAway;
    for (int j = size - 1; j >= 0; --j) field_.floors[j] = least = y[j] < least ? y[j] : least;
    int first = 0;
    int last = 0;
    int listed = 0;
    std::int64_t tests = 0;
    for (int i = 0; i < size; i += kWidth) {
      field_.starts[i / kWidth] = listed;
      Real top = -kFarAway;
      for (int k = i; k < i + kWidth; ++k) top = field_.mobile[k] != 0 && y[k] > top ? y[k] : top;
      if (top == Real(-kFarAway)) continue;
      while (y[first] < field_.floors[i] - reach) ++first;
      while (last < size && field_.floors[last] < top + reach) ++last;
      const Batch own_x = select(load(field_.mobile + i) != Batch(0), load(x + i), Batch(-kFarAway));
      const Batch own_y = load(y + i);
      const Batch own_reach = Batch(reach) - shrink_at<kMixed>(i);
      const int limit = listed + kMaxOffsets - 1;
      for (int j = first - kWidth + 1; j < last; ++j) {
        const Batch dx = own_x - load(x + j);
        const Batch dy = own_y - load(y + j);
        const Batch apart = kMixed ? own_reach - shrink_at<kMixed>(j) : own_reach;
        field_.offsets[listed] = j;
        listed += static_cast<int>(any(fma(dx, dx, dy * dy) < apart * apart)) & static_cast<int>(j != i) &
                  static_cast<int>(listed < limit);
      }
      tests += last - first + kWidth;
    }
    field_.starts[size / kWidth] = listed;
    if (field_.list_walls != nullptr) walls_ = field_.list_walls(field_.context, x, kWidth);
    return 2 * tests + 3 * size;
  }

  void gather_wall_points(const Real* x) const {
    const int lanes = walls_.blocks * kWidth;
    for (int i = 0; i < lanes; ++i) {
      walls_.scratch[i] = x[walls_.points[i]];
      walls_.scratch[lanes + i] = x[stride_ + walls_.points[i]];
    }
  }

  template <bool kMixed>
  [[nodiscard]] Batch shrink_at(int i) const {
    return kMixed ? load(field_.shrink + i) : Batch(0);
  }

  template <bool kAnyFixed, bool kMixed>
  double evaluate(const Real* x, Real* gradient) const {
    const Real* y = x + stride_;
    const Batch zero(0);
    const Batch square(field_.pitch * field_.pitch);
    const RimTerms<Real> rim = field_.rim;
    Batch total = zero;
    for (int i = 0; i < field_.size; i += kWidth) {
      const Batch own_x = load(x + i);
      const Batch own_y = load(y + i);
      const Batch shrink = shrink_at<kMixed>(i);
      Batch push_x = zero;
      Batch push_y = zero;
      Batch pairs = zero;
      const int end = field_.starts[i / kWidth + 1];
      for (int k = field_.starts[i / kWidth]; k < end; ++k) {
        const int j = field_.offsets[k];
        const Batch dx = own_x - load(x + j);
        const Batch dy = own_y - load(y + j);
        const Batch apart = Batch(field_.pitch) - shrink - shrink_at<kMixed>(j);
        const Batch least = kMixed ? apart * apart : square;
        const Batch overlap = max(fnma(dy, dy, fnma(dx, dx, least)), zero);
        const Batch force = kMixed ? overlap / least : overlap;
        push_x = fma(force, dx, push_x);
        push_y = fma(force, dy, push_y);
        // A pair of mobile points is met twice, a pair with a fixed one once.
        if constexpr (kAnyFixed) {
          pairs = fma(force * (Batch(2) - load(field_.mobile + j)), overlap, pairs);
        } else {
          pairs = fma(overlap, overlap, pairs);
        }
      }
      const Batch mobile = load(field_.mobile + i);
      const Batch out_x = mobile * outside<kMixed>(own_x, field_.low_x, field_.high_x, shrink);
      const Batch out_y = mobile * outside<kMixed>(own_y, field_.low_y, field_.high_y, shrink);
      total += fma(out_x, out_x, fma(out_y, out_y, mobile * pairs * Batch(0.125)));
      Batch slope_x = fnma(mobile, push_x, out_x + out_x);
      Batch slope_y = fnma(mobile, push_y, out_y + out_y);
      if (rim.square != 0) {
        const Batch half_x = fma(Batch(rim.square), own_x, Batch(rim.along_x));
        const Batch half_y = fma(Batch(rim.square), own_y, Batch(rim.along_y));
        Batch breach = fma(half_x, own_x, fma(half_y, own_y, Batch(rim.constant)));
        // For a smaller disk the rim's radius R grows by its shrink s, which scales the terms by R / (R + s).
        const Batch scale = Batch(1) / fma(Batch(2 * rim.square), shrink, Batch(1));
        if constexpr (kMixed) breach = scale * fnma(shrink, fma(Batch(rim.square), shrink, Batch(1)), breach);
        Batch out = mobile * max(breach, zero);
        total = fma(out, out, total);
        if constexpr (kMixed) out *= scale;
        slope_x = fma(out + out, fma(Batch(rim.square), own_x, half_x), slope_x);
        slope_y = fma(out + out, fma(Batch(rim.square), own_y, half_y), slope_y);
      }
      slope_x.store_unaligned(gradient + i);
      slope_y.store_unaligned(gradient + stride_ + i);
    }
    return reduce_add(total);
  }

  template <bool kMixed>
  static Batch outside(Batch value, Real low, Real high, Batch shrink) {
    if constexpr (kMixed) return value - min(max(value, Batch(low) - shrink), Batch(high) + shrink);
    return value - min(max(value, Batch(low)), Batch(high));
  }

  const Field<Real> field_;
  const int stride_;
  Real* const anchors_;
  WallBlocks<Real> walls_{};
};

}  // namespace repack
