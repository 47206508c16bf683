#include "flags/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "api.h"
#include "flags/help.h"
#include "flags/option_flags.h"
#include "messages.h"

namespace repack::cli {
namespace {

constexpr std::size_t kHelpColumn = 29;  // Where the help of a flag starts; most flags fit before it.

/// Such a flag may be given again, so that the flags of a choice can be appended to any command line.
bool sets_read_option(const std::string& flag) {
  return flag == "--sheet" || std::any_of(kReadOptions.begin(), kReadOptions.end(),
                                          [&](const ReadOption& option) { return flag == option.name; });
}

/// Adds flags under one heading of a command's help.
class HelpSection {
 public:
  HelpSection(CLI::App& command, const char* heading) : command_(command), heading_(heading) {}

  void add(Flag& flag, const char* name, const char* value_name, const std::string& help) {
    flag.name = name;
    const auto take = [&flag](const CLI::results_t& values) {
      if (values.size() > 1 && !sets_read_option(flag.name))
        throw Failure(flag.name + " may be given only once");
      flag.value = values.back();
      if (values.front() != values.back())
        print_message("warning",
                      flag.name + " is given more than once; the last, " + values.back() + ", holds");
      return true;
    };
    command_.add_option(name, CLI::callback_t(take), help)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)  // CLI11's own refusal is obscure.
        ->type_name(value_name)
        ->group(heading_);
  }

  void add(RepeatedFlag& flags, const char* name, const char* value_name, const char* help) {
    flags.name = name;
    add(flags.values, name, value_name, help);
  }

  void add(std::vector<std::string>& values, const char* name, const char* value_name, const char* help) {
    command_.add_option(name, values, help)->type_name(value_name)->allow_extra_args(false)->group(heading_);
  }

  void add(bool& flag, const char* name, const std::string& help) {
    command_.add_flag(name, flag, help)->group(heading_);
  }

  /// Adds the flag of an entry of the option table.
  template <class Given, class Options>
  void add(Given& given, const OptionFlag<Given, Options>& option) {
    std::string help = option.help;
    if (*option.shown_default != '\0') help.append(" (").append(option.shown_default).append(")");
    Flag& flag = given.*option.flag;
    if (*option.value_name == '\0') return add(flag.on, option.name, help);
    add(flag, option.name, option.value_name, help);
  }

  template <class Given, class Option>
  void add(Given& given, const std::vector<Option>& options, FlagGroup group) {
    for (const Option& option : options) {
      if (option.group == group) add(given, option);
    }
  }

 private:
  CLI::App& command_;
  const char* heading_;
};

void add_shape(CLI::App& command, InputFlags& input) {
  HelpSection shape(command, "Shape");
  shape.add(input, kReadOptions, FlagGroup::kShape);
  shape.add(input.outline, "--outline", "CORNERS",
            R"(Narrow the sheet to "X,Y X,Y X,Y ..."; X,Y,BULGE starts an arc)");
  shape.add(input.keep_outs, "--keep-out", "SHAPE", "Add a circle X,Y,R, or a shape given as for --outline");
}

void add_reading(CLI::App& command, InputFlags& input) {
  HelpSection reading(command, "Reading");
  reading.add(input.format, "--format", "NAME",
              "Of FILE: auto, json, dxf, svg, csv, tsv or packomania (auto)");
  reading.add(input, kReadOptions, FlagGroup::kReading);
  HelpSection drawing(command, "Drawings");
  drawing.add(input.layers[REPACK_LAYER_SHEET], "--sheet-layer", "NAME",
              "This layer holds the sheet's outline");
  drawing.add(input.layers[REPACK_LAYER_DISKS], "--disk-layer", "NAME", "This layer holds disks");
  drawing.add(input.layers[REPACK_LAYER_LOCKED], "--locked-layer", "NAME", "This layer holds locked disks");
  drawing.add(input.layers[REPACK_LAYER_KEEP_OUT], "--keep-out-layer", "NAME", "This layer holds keep-outs");
  drawing.add(input.layers[REPACK_LAYER_IGNORED], "--ignore-layer", "NAME", "Skip this layer");
  drawing.add(input, kReadOptions, FlagGroup::kDrawings);
}

void add_file(CLI::App& command, InputFlags& input, const char* help, bool required) {
  command
      .add_option_function<std::string>(
          "FILE", [&input](const std::string& file) { input.file = file; }, help)
      ->type_name("")
      ->required(required);
}

void add_overrides(CLI::App& command, InputFlags& input) {
  HelpSection sheet(command, "Sheet (these override the file)");
  sheet.add(input.sheet, "--sheet", "WxH|round:D", "Width and height, such as 400x300, or a round sheet");
  sheet.add(input, kReadOptions, FlagGroup::kSheet);
  add_shape(command, input);
  add_reading(command, input);
}

void add_input(CLI::App& command, InputFlags& input, bool file_required) {
  add_file(command, input,
           "The sheet and its disks: JSON, DXF, SVG, CSV, TSV or Packomania; - is standard input",
           file_required);
  add_overrides(command, input);
}

void add_question(CLI::App& command, QuestionFlags& question) {
  HelpSection ask(command, "Question");
  ask.add(question, kQuestionOptions, FlagGroup::kQuestion);
  ask.add(question, kQuestionOptions, FlagGroup::kMethod);
}

void add_parts(CLI::App& command, InputFlags& input) {
  HelpSection order(command, "Question");
  order.add(input.parts, "--part", "D[:COUNT[:NAME]]",
            "One size of an order; without a count, it fills what is left");
  order.add(input.parts_file, "--parts", "FILE", "An order, as a CSV table of diameter, count and name");
}

void add_fit(CLI::App& command, CommandLine& arguments) {
  add_file(command, arguments.input,
           "An empty sheet, in place of --sheet: JSON, DXF or SVG; - is standard input", false);
  HelpSection ask(command, "Question");
  ask.add(arguments.question.count, "--count", "N", "How many disks must fit");
  ask.add(arguments.input.sheet, "--sheet", "WxH|round:D", "Find the largest diameter for this sheet");
  ask.add(arguments.input.diameter, "--diameter", "D", "With a sheet: find the widest gap for these disks");
  ask.add(arguments.input.height, "--height", "H", "With --diameter: find the least width at this height");
  ask.add(arguments.input.shape, "--shape", "round|square|W:H",
          "With --diameter: find the smallest such sheet");
  for (const auto& option : kReadOptions) {
    if (option.flag == &InputFlags::gap || option.flag == &InputFlags::margin)
      ask.add(arguments.input, option);
  }
  add_shape(command, arguments.input);
  add_reading(command, arguments.input);
}

void add_plan(CLI::App& command, CommandLine& arguments) {
  command.add_option("FILE", arguments.plan_files, "The sheets at hand, with their disks")->type_name("");
  HelpSection ask(command, "Question");
  ask.add(arguments.question.add, "--add", "K", "Add K disks in all");
  ask.add(arguments.question.moves, "--moves", "H|all", "Move at most H disks in all (0)");
  ask.add(arguments.stock, "--stock", "WxH[:COST[:AVAILABLE]]",
          "Sheets to buy, by size or FILE; the cost is else the area");
  add_overrides(command, arguments.input);
}

void add_output(CLI::App& command, OutputFlags& output) {
  HelpSection group(command, "Output");
  group.add(output.json, "--json", "Print JSON in place of the summary");
  group.add(output.print, "--print", "FORMAT",
            "Print json, svg, dxf, csv, tsv or html in place of the summary");
  group.add(output.files, "-o,--output", "OUT", "Write .json, .svg, .dxf, .csv, .tsv, or an .html job sheet");
}

void add_cut(CLI::App& command, OutputFlags& output) {
  HelpSection(command, "Cutting")
      .add(output.cuts, "--cut", "OUT", "Write the new disks alone, at true scale: .svg or R12 .dxf");
}

void add_check_output(CLI::App& command, OutputFlags& output) {
  HelpSection group(command, "Output");
  group.add(output.json, "--json", "Print JSON in place of the summary");
  group.add(output.files, "-o,--output", "OUT", "Write the layout; a .svg picture marks the faults");
  group.add(output.layers, "--layers", "List a drawing's layers, and judge nothing");
}

/// Says what is wrong with the words that `command` did not recognise. An unknown flag is blamed first, since
/// it leaves its value unrecognised too.
std::string describe_unrecognised(const CLI::App& command, const std::vector<std::string>& words) {
  const auto flag = std::find_if(words.begin(), words.end(), [](const std::string& word) {
    return word.size() > 1 && word[0] == '-' && word.find_first_of("0123456789.") != 1 && word != "--";
  });
  if (flag != words.end()) return command.get_name() + " has no flag " + *flag;
  const std::string& word = words.back();
  const std::string text = "unexpected \"" + word + "\"";
  if (repack_format format{}; repack_format_from_path(word.c_str(), &format, nullptr) != REPACK_OK)
    return text + "; put quotes about a value that has blanks";
  if (command.get_name() == "check") return text + "; check reads one FILE";
  return text + "; only one FILE is read, and a file to write needs -o";
}

}  // namespace

std::optional<CommandLine> parse_arguments(const std::vector<std::string>& words) {
  CommandLine arguments;
  CLI::App app("Packs disks on a sheet, and makes room for more by moving few.", "repack");
  app.allow_windows_style_options(false);
  app.set_version_flag("--version", std::string("repack ") + repack_version());
  app.require_subcommand(0, 1);
  app.allow_extras();  // CLI11's own message would list them backwards, and give no cause.
  app.footer(kMainFooter);
  app.get_formatter()->column_width(kHelpColumn);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");

  const auto add_command = [&](Command command, const char* name, const char* help, const char* footer) {
    CLI::App* parser = app.add_subcommand(name, help)->footer(footer)->group("Commands");
    parser->callback([&arguments, command] { arguments.command = command; });
    if (command != Command::kFit && command != Command::kPlan)
      add_input(*parser, arguments.input, command != Command::kSolve);
    return parser;
  };
  CLI::App* solve = add_command(Command::kSolve, "solve", "Add disks to a sheet, moving few", kSolveFooter);
  add_question(*solve, arguments.question);
  CLI::App* fit =
      add_command(Command::kFit, "fit",
                  "Find the largest disks, the widest gap or the smallest sheet for a count", kFitFooter);
  add_fit(*fit, arguments);
  CLI::App* plan = add_command(Command::kPlan, "plan",
                               "Add disks over several sheets, buying the cheapest stock", kPlanFooter);
  add_plan(*plan, arguments);
  for (CLI::App* command : {solve, fit, plan}) {
    add_parts(*command, arguments.input);
    HelpSection(*command, "Effort").add(arguments.question, kQuestionOptions, FlagGroup::kEffort);
    add_output(*command, arguments.output);
    add_cut(*command, arguments.output);
  }
  HelpSection(*solve, "Certifying")
      .add(arguments.output.certificate, "--certificate", "OUT",
           "Write a proof of the bound, which repack-verify checks");
  add_check_output(
      *add_command(Command::kCheck, "check", "Report a layout's faults, density and free room", kCheckFooter),
      arguments.output);
  CLI::App* convert =
      add_command(Command::kConvert, "convert", "Write a layout in another format", kConvertFooter);
  add_output(*convert, arguments.output);
  HelpSection(*convert, "Output")
      .add(arguments.output.keep_result, "--keep-result",
           "FILE is a saved result or plan: keep its moves and steps");
  add_cut(*convert, arguments.output);

  const auto misuse = [&](const std::string& cause) {
    const auto chosen = app.get_subcommands();
    return Failure(cause + " (see `repack " + (chosen.empty() ? "" : chosen.front()->get_name() + " ") +
                   "--help`)");
  };
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw misuse(error.what());
  }
  const auto chosen = app.get_subcommands();
  if (chosen.empty() || words.front() != chosen.front()->get_name()) {
    throw Failure((words.empty() ? "" : "\"" + words.front() + "\" is not a command; ") +
                  "start with solve, fit, plan, check or convert (see `repack --help`)");
  }
  if (app.remaining_size(true) > 0) throw misuse(describe_unrecognised(*chosen.front(), app.remaining(true)));
  for (const CLI::Option* flag : chosen.front()->parse_order())
    arguments.input.order.push_back(flag->get_name());
  return arguments;
}

}  // namespace repack::cli
