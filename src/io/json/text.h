// Builds JSON text in one string.
#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "geometry/point.h"

namespace repack {

class JsonText {
 public:
  /// Reserves room for disks with full-length coordinates, which spares copying a large text as it grows.
  explicit JsonText(std::size_t disks) { text_.reserve(1024 + 60 * disks); }

  JsonText& raw(std::string_view text) {
    text_ += text;
    return *this;
  }

  JsonText& integer(std::int64_t value) { return digits(value); }

  /// Most parsers take "-0" for an integer, and lose its sign.
  JsonText& number(double value) { return value == 0 && std::signbit(value) ? raw("-0.0") : digits(value); }

  JsonText& point(Point point) { return raw("[").number(point.x).raw(", ").number(point.y).raw("]"); }

  JsonText& string(std::string_view text) {
    constexpr std::string_view kHex = "0123456789abcdef";
    text_ += '"';
    for (const char character : text) {
      const auto byte = static_cast<unsigned char>(character);
      if (byte < ' ') {
        text_.append("\\u00").append({kHex[byte / 16], kHex[byte % 16]});
      } else {
        if (character == '"' || character == '\\') text_ += '\\';
        text_ += character;
      }
    }
    return raw("\"");
  }

  std::string take() { return std::move(text_); }

 private:
  template <class Number>
  JsonText& digits(Number value) {
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    return raw({digits.data(), static_cast<std::size_t>(end - digits.data())});
  }

  std::string text_;
};

}  // namespace repack
