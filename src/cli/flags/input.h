// Builds the instance that the FILE and the flags describe, for each command.
#pragma once

#include <cstdint>
#include <string>
#include <variant>

#include "api.h"
#include "flags/command_line.h"
#include "flags/shapes.h"

namespace repack::cli {

/// Reads the table of --parts, if there is one, and prints its warnings. This comes before all else that is
/// read, as the table may give the sheet its unit.
void read_parts_table(CommandLine& arguments);

/// Plain numbers are in the unit of --units, which the instance leaves if --to-units is given too. This
/// returns that unit then, and otherwise nothing.
std::string unit_before_conversion(InputFlags input);

/// Reads the instance, and prints the warnings that reading gave. Where no summary will show the reader's
/// notes, it prints those too.
Handle<repack_instance> read_input(const CommandLine& arguments);

/// Reads the FILE as the JSON of a result or of a plan.
std::variant<Handle<repack_result>, Handle<repack_plan>> read_saved(const InputFlags& flags);

/// Lists the layers of the FILE.
Handle<repack_layers> read_layers(const InputFlags& flags);

/// Reads one of a plan's files. Its warnings and notes go to standard error, after its name.
Handle<repack_instance> read_for_plan(InputFlags input, const std::string& file);

/// The measure that `fit` is to find.
enum class FitTarget : std::uint8_t { kDiameter, kGap, kWidth, kSize };

/// Throws Failure unless the flags leave exactly one measure to find.
FitTarget fit_target_of(const InputFlags& input);

/// Returns the empty sheet of `fit`, with an arbitrary value for the measure that is to be found. Prints the
/// notes on its shapes.
Handle<repack_instance> sheet_to_fit(const InputFlags& input);

/// Returns an empty sheet of stock, of a size WxH or round:D, with the flags' distances and unit. What they
/// leave open is copied from `like`, unless that is null.
Handle<repack_instance> stock_sheet(const CommandLine& arguments, const std::string& size,
                                    const repack_instance* like);

/// Reads a sheet of stock as it is drawn, which the flags for the shape do not change. Unless `like` is null,
/// it gives the diameter, and also the gap, the margin and the unit where the file has none.
Handle<repack_instance> read_stock(InputFlags input, const std::string& file, const repack_instance* like);

}  // namespace repack::cli
