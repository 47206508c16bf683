// The JSON that the command itself writes. That of layouts and plans is the library's.
#pragma once

#include <string>

#include "failure.h"
#include "repack.h"

namespace repack::cli {

/// Each returns one object on one line, as docs/errors.md describes it.
std::string json_of(const Failure& failure);
std::string json_of(const repack_report* report, const repack_instance* instance);
std::string json_of(const repack_layers* layers);

}  // namespace repack::cli
