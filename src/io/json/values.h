// Checks the type of a single JSON value. The parser puts the place in front of what these functions throw.
#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

#include "io/json/parser.h"
#include "support/error.h"

namespace repack::json {

[[noreturn]] inline void refuse(const std::string& cause) {
  throw Error(ErrorKind::kParse, Cause("invalid_value"), cause);
}

inline const JsonValue& expect(const JsonValue& value, JsonType type) {
  static constexpr std::array kTypeNames = {"null",     "true or false", "a number",
                                            "a string", "an array",      "an object"};
  if (value.type != type) {
    refuse(std::string("expected ") + kTypeNames[static_cast<std::size_t>(type)] + ", found " +
           kTypeNames[static_cast<std::size_t>(value.type)]);
  }
  return value;
}

inline double number(const JsonValue& value) { return expect(value, JsonType::kNumber).number; }

inline std::string_view label(const JsonValue& value) {
  const std::string_view text = expect(value, JsonType::kString).text;
  // The C API hands out C strings, which would end at that character.
  if (text.find('\0') != std::string_view::npos) refuse("the character \\u0000 is not allowed");
  return text;
}

}  // namespace repack::json
