#include "numbers.h"

#include <array>
#include <charconv>
#include <cmath>
#include <system_error>

#include "api.h"

namespace repack::cli {
namespace {

std::string in_quotes(std::string_view text) { return "\"" + std::string(text) + "\""; }

template <class Number>
std::errc parse_all(std::string_view text, Number& value) {
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data(), end, value);
  return parsed.ptr == end ? parsed.ec : std::errc::invalid_argument;
}

/// Empty if the text would be too long for a person to read.
template <class... Format>
std::string to_text(double value, Format... format) {
  std::array<char, 32> text{};
  const auto written = std::to_chars(text.data(), text.data() + text.size(), value, format...);
  return written.ec == std::errc() ? std::string(text.data(), written.ptr) : std::string();
}

}  // namespace

double parse_real(std::string_view text) {
  double value = 0;
  const std::errc fault = parse_all(text, value);
  if (fault == std::errc::result_out_of_range) throw Failure(in_quotes(text) + " is out of range");
  if (fault != std::errc()) {
    const bool comma = text.find(',') != std::string_view::npos;
    throw Failure(in_quotes(text) + " is not a number" +
                  (comma ? "; write decimals with a point, and no commas" : ""));
  }
  if (!std::isfinite(value)) throw Failure(in_quotes(text) + " is not a finite number");
  return value;
}

std::uint64_t parse_whole(std::string_view text, std::uint64_t most) {
  std::uint64_t value = 0;
  const std::errc fault = parse_all(text, value);
  if (fault == std::errc::invalid_argument)
    throw Failure(in_quotes(text) + " is not a whole number, 0 or more");
  if (fault != std::errc() || value > most) throw Failure(in_quotes(text) + " is too large");
  return value;
}

Size parse_size(std::string_view text) {
  const std::size_t cross = text.find_first_of("xX");
  if (cross == std::string_view::npos || cross == 0 || cross + 1 == text.size()) {
    throw Failure(in_quotes(text) + " is not WIDTHxHEIGHT, such as 400x300");
  }
  return {parse_real(text.substr(0, cross)), parse_real(text.substr(cross + 1))};
}

std::string exact_text(double value) { return to_text(value); }

std::string rounded_text(double value, int digits) {
  return to_text(value, std::chars_format::general, digits);
}

std::string decimal_text(double value, int decimals) {
  std::string text = to_text(value, std::chars_format::fixed, decimals);
  if (text.empty()) return exact_text(value);
  if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string counted(std::int64_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace repack::cli
