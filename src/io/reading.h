// What the reader of any format is given, and what it returns.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/instance.h"

namespace repack {

/// Each value that is present replaces the file's, which may then be missing or out of range.
struct ReadOptions {
  std::optional<double> width;
  std::optional<double> height;
  std::optional<double> diameter;
  std::optional<double> gap;
  std::optional<double> margin;
  std::optional<double> tolerance;
};

struct Reading {
  Instance instance;
  std::vector<std::string> warnings;
};

}  // namespace repack
