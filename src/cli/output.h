// The files of -o, and the JSON of --json.
#pragma once

#include "api.h"
#include "arguments.h"

namespace repack::cli {

/// Throws Failure for a file that could not be written, so that no run is lost to a slip. Touches nothing.
void check_outputs(const OutputArguments& output);

void write_outputs(const OutputArguments& output, const repack_instance* instance);
void write_outputs(const OutputArguments& output, const repack_result* result);

}  // namespace repack::cli
