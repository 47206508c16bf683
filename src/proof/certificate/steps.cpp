#include "proof/certificate/steps.h"

#include <array>
#include <charconv>

#include "proof/certificate/grid.h"

namespace repack::certification {

void add_step(std::string& steps, char letter, const std::vector<int>& numbers) {
  steps += letter;
  for (std::size_t i = 0; i < numbers.size(); ++i)
    steps.append(i > 0 ? "," : "").append(std::to_string(numbers[i]));
}

DividingLine::DividingLine(Point middle, double Point::*axis, double at, int places)
    : axis_(axis), origin_(middle.*axis), at_(rounded(at, places)), places_(places) {}

DividingLine DividingLine::across(const Box& box, Point middle) {
  double Point::*const axis = box.size().x >= box.size().y ? &Point::x : &Point::y;
  // Rounding then moves the line by at most a sixteenth of the side.
  const double places = std::ceil(-std::log10(box.size().*axis / 8));
  return {middle, axis, box.centre().*axis - middle.*axis, static_cast<int>(std::clamp(places, 0.0, 12.0))};
}

void DividingLine::add_step(std::string& steps, int slot) const {
  std::array<char, 32> digits{};
  char* end =
      std::to_chars(digits.data(), digits.data() + digits.size(), at_, std::chars_format::fixed, places_).ptr;
  certification::add_step(steps, axis_ == &Point::x ? 'x' : 'y', {slot});
  steps.append(",").append(digits.data(), end);
}

}  // namespace repack::certification
