// The command line's grammar, which CLI11 parses. Values stay text here; the commands give them meaning.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "../../capi/option_table.h"
#include "api.h"

namespace repack::cli {

/// The value of a flag, with the flag's name for messages.
struct Flag {
  std::string name;
  std::optional<std::string> value;
  bool on = false;  ///< A flag that takes no value has this instead.
};

struct RepeatedFlag {
  std::string name;
  std::vector<std::string> values;
};

/// Runs `use` on the flag's value if it was given. A failure names the flag.
template <class Use>
void with_flag(const Flag& flag, Use use) {
  if (flag.value) at(flag.name, [&] { use(*flag.value); });
}

/// Runs `use` on each value of the flag. A failure names the flag.
template <class Use>
void with_each(const RepeatedFlag& flag, Use use) {
  for (const std::string& value : flag.values) at(flag.name, [&] { use(value); });
}

// Each option of the table is a member of the same name.
#define REPACK_FLAG_MEMBER(name, ...) Flag name;

struct InputFlags {
  std::optional<std::string> file;
  Flag sheet, shape, height, outline, format;
  RepeatedFlag keep_outs;
  RepeatedFlag parts;  ///< The order is here because it can give the sheet its unit and its diameter.
  Flag parts_file;
  std::shared_ptr<const repack_order> parts_table;  ///< What `parts_file` holds, once it is read.
  std::vector<std::string> order;  ///< The names of all flags, as they came on the command line.
  std::array<RepeatedFlag, REPACK_LAYER_IGNORED + 1> layers;  ///< The index is a repack_layer_role.
  REPACK_READ_OPTIONS(REPACK_FLAG_MEMBER)

  [[nodiscard]] bool has_order() const { return !parts.values.empty() || parts_file.value; }
};

struct QuestionFlags {
  Flag count;
  REPACK_QUESTION_OPTIONS(REPACK_FLAG_MEMBER)
};

struct OutputFlags {
  bool json = false;
  bool layers = false;
  bool keep_result = false;
  Flag print;
  std::vector<std::string> files;
  std::vector<std::string> cuts;
  Flag certificate;

  /// Whether standard output gets the layout, and so no summary.
  [[nodiscard]] bool prints_layout() const { return json || print.value; }
};

enum class Command : std::uint8_t { kSolve, kFit, kPlan, kCheck, kConvert };

struct CommandLine {
  Command command = Command::kSolve;
  InputFlags input;
  std::vector<std::string> plan_files;  ///< Each is read as `input` says.
  RepeatedFlag stock;
  QuestionFlags question;
  OutputFlags output;
};

/// `words` leaves out the program's name. Returns nothing if it printed the help or the version instead.
/// Throws Failure for bad usage.
std::optional<CommandLine> parse_arguments(const std::vector<std::string>& words);

}  // namespace repack::cli
