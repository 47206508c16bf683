// Reads a result or a plan back from its JSON, whole: with its moved and added disks, its steps and its
// bounds.
#pragma once

#include <string_view>

#include "model/plan.h"
#include "model/result.h"

namespace repack {

/// Each layout is verified again, and must agree with its counts and steps. Nothing is proven again, so the
/// statuses and bounds are the file's. These throw Error for any other text.
Result read_saved_result(std::string_view text);
Plan read_saved_plan(std::string_view text);

}  // namespace repack
