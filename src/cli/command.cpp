#include "command.h"

#include <algorithm>
#include <exception>
#include <iostream>
#include <new>
#include <string>
#include <vector>

#include "api.h"
#include "commands/commands.h"
#include "flags/command_line.h"
#include "flags/input.h"
#include "messages.h"
#include "platform.h"

namespace repack::cli {
namespace {

Exit run_command(CommandLine arguments) {
  read_parts_table(arguments);
  switch (arguments.command) {
    case Command::kFit:
      return run_fit(arguments);
    case Command::kPlan:
      return run_plan(arguments);
    case Command::kCheck:
      return run_check(arguments);
    case Command::kConvert:
      return run_convert(arguments);
    case Command::kSolve:
      break;
  }
  return run_solve(arguments);
}

Exit run(const std::function<std::vector<std::string>()>& get_words) {
  bool json = false;
  try {
    prepare_streams();
    const std::vector<std::string> words = get_words();
    // A command line that cannot be parsed may ask for JSON too.
    json = std::find(words.begin(), words.end(), "--json") != words.end();
    const auto arguments = parse_arguments(words);
    if (arguments) json = arguments->output.json;
    const Exit status = arguments ? run_command(*arguments) : Exit::kYes;
    if (!std::cout.flush()) throw Failure("cannot write to standard output", "cannot_write");
    return status;
  } catch (const std::bad_alloc&) {
    std::cerr << "repack: error: out of memory\n";
    if (json)
      std::cout << R"({"error":{"cause":"out_of_memory","message":"out of memory","choices":[]}})"
                   "\n";
  } catch (const AdvisedFailure& failure) {
    print_failure(failure, json);
    print_message("note", failure.advice());
  } catch (const Failure& failure) {
    print_failure(failure, json);
  } catch (const std::exception& failure) {
    print_failure(Failure(failure.what(), "internal"), json);
  }
  return Exit::kBadInput;
}

}  // namespace

int run_command_line(const std::function<std::vector<std::string>()>& words) {
  return static_cast<int>(run(words));
}

}  // namespace repack::cli
