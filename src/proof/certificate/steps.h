// Writes the steps of a container's proof. Each is a letter, and numbers with commas between them.
#pragma once

#include <string>
#include <vector>

#include "proof/free_space/active_region.h"

namespace repack::certification {

void add_step(std::string& steps, char letter, const std::vector<int>& numbers = {});

/// A line across one axis, at a decimal distance from the sheet's middle.
class DividingLine {
 public:
  /// `at` is measured from `middle`, and is rounded to so many places.
  DividingLine(Point middle, double Point::*axis, double at, int places);
  /// Returns a line with few digits that about halves the longer side of the box.
  static DividingLine across(const Box& box, Point middle);

  [[nodiscard]] ActiveRegion part_of(const ActiveRegion& region, bool upper) const {
    return region.part(axis_, origin_ + at_, upper);
  }
  void add_step(std::string& steps, int slot) const;

 private:
  double Point::*axis_;
  double origin_;
  double at_;
  int places_;
};

}  // namespace repack::certification
