// Translates between the measure of a sheet that `fit` looks for and the one size that the search minimises.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "model/instance.h"
#include "search/packing/fitter.h"

namespace repack {

/// kSize is that of the whole sheet, which keeps its shape. The given value of an unknown is ignored.
enum class Unknown : std::uint8_t { kDiameter, kWidth, kGap, kSize };

class FitParameter {
 public:
  /// Throws Error if the sheet is not valid, or leaves no room whatever the unknown is.
  FitParameter(Sheet sheet, Unknown unknown);

  /// Returns the given sheet, with a placeholder for the unknown.
  [[nodiscard]] const Sheet& sheet() const { return sheet_; }
  [[nodiscard]] Unknown unknown() const { return unknown_; }
  [[nodiscard]] const BoxFamily& family() const { return family_; }
  /// Above this size the gap would be negative, or the radius less than the overhang. It may be infinite.
  [[nodiscard]] double largest_size() const;
  /// Returns an empty function for a plain rectangle, whose domains are the boxes.
  [[nodiscard]] ShapedDomain shaped_domain() const;

  /// Returns the sheet at a size. A measure within the search's noise of a round number is rounded to it.
  [[nodiscard]] Sheet sheet_at(double size) const;
  /// Returns why a result of `sheet_at` is not a valid sheet, or "" if it is.
  [[nodiscard]] std::string fault_of(const Sheet& sheet, int disks) const;
  /// Returns why no layout on a result of `sheet_at` passes the verifier.
  [[nodiscard]] static std::string verifier_fault(const Sheet& sheet);
  /// Returns the fitted points in the pitches of that sheet.
  [[nodiscard]] Points points_on(const Sheet& sheet, const Fitted& fitted) const;

 private:
  void stand_in_for_unknown();
  [[nodiscard]] BoxFamily make_family() const;
  [[nodiscard]] double snapped(double value) const;

  Sheet sheet_;
  Unknown unknown_;
  std::optional<double> most_tolerance_;  // The one that the given sheet states.
  BoxFamily family_;
};

}  // namespace repack
