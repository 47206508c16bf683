// The command line's grammar and help. Values stay text here; the commands give them meaning.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace repack::cli {

/// The value of a flag, with the flag's name for messages.
struct Flag {
  std::string name;
  std::optional<std::string> value;
};

/// The same for a flag that may be repeated.
struct Flags {
  std::string name;
  std::vector<std::string> values;
};

struct InputArguments {
  std::optional<std::string> file;
  Flag sheet, shape, height, diameter, gap, margin, tolerance, origin, units, outline;
  Flags keep_outs;
  Flag format, encoding, decimal, plan_sheet, sheet_at, arc_error, join;
  Flags sheet_layers, disk_layers, locked_layers, keep_out_layers, ignored_layers;
};

struct QuestionArguments {
  Flag count, add, moves, epsilon, method, rows, time_limit, stall_limit, work_limit, threads, seed;
  bool minimize_moves = false;
};

struct OutputArguments {
  bool json = false;
  Flag print;
  std::vector<std::string> files;
  std::vector<std::string> cuts;

  /// Whether standard output gets the layout, and so no summary.
  [[nodiscard]] bool prints_layout() const { return json || print.value; }
};

enum class Command : std::uint8_t { kSolve, kFit, kPlan, kCheck, kConvert };

struct Arguments {
  Command command = Command::kSolve;
  InputArguments input;
  std::vector<std::string> plan_files;  ///< Each is read as `input` says.
  Flags stock;
  QuestionArguments question;
  OutputArguments output;
};

/// `words` leaves out the program's name. Returns nothing if it printed the help or the version instead.
/// Throws Failure for bad usage.
std::optional<Arguments> parse_arguments(const std::vector<std::string>& words);

}  // namespace repack::cli
