// Names the place of each value in a stream of JSON events.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "io/json/parser.h"

namespace repack {

/// A path is like ".result.steps[].disk", and that of the whole text is empty.
class ValuePath {
 public:
  void key(std::string_view name) {
    path_.resize(lengths_.back());
    // A key must not pass for a part of the path of other keys.
    path_.append(".").append(name.find_first_of(".[") == std::string_view::npos ? name : "?");
  }

  /// Returns the value's path, which lasts until the next event.
  std::string_view value(const JsonValue& value) {
    const std::size_t length = path_.size();
    if (value.type == JsonType::kArray) path_ += "[]";
    if (value.type == JsonType::kArray || value.type == JsonType::kObject) {
      lengths_.push_back(path_.size());
      own_lengths_.push_back(length);
    }
    return std::string_view(path_).substr(0, length);
  }

  /// Returns the path of the array or object that ends.
  std::string_view close() {
    path_.resize(own_lengths_.back());
    lengths_.pop_back();
    own_lengths_.pop_back();
    return path_;
  }

 private:
  std::string path_;
  std::vector<std::size_t> own_lengths_;  // For each open array or object, the length of its path.
  std::vector<std::size_t> lengths_;      // The same, with the "[]" of an array.
};

}  // namespace repack
