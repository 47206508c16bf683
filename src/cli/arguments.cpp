#include "arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "api.h"
#include "help.h"

namespace repack::cli {
namespace {

/// Adds flags under one heading of a command's help.
class Group {
 public:
  Group(CLI::App& command, const char* heading) : command_(command), heading_(heading) {}

  void add(Flag& flag, const char* name, const char* value_name, const char* help) {
    flag.name = name;
    const auto take = [&flag](const CLI::results_t& values) {
      if (values.size() > 1) throw Failure(flag.name + " may be given only once");
      flag.value = values.front();
      return true;
    };
    command_.add_option(name, CLI::callback_t(take), help)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)  // CLI11's own refusal is obscure.
        ->type_name(value_name)
        ->group(heading_);
  }

  void add(Flags& flags, const char* name, const char* value_name, const char* help) {
    flags.name = name;
    add(flags.values, name, value_name, help);
  }

  void add(std::vector<std::string>& values, const char* name, const char* value_name, const char* help) {
    command_.add_option(name, values, help)->type_name(value_name)->allow_extra_args(false)->group(heading_);
  }

  void add(bool& flag, const char* name, const char* help) {
    command_.add_flag(name, flag, help)->group(heading_);
  }

 private:
  CLI::App& command_;
  const char* heading_;
};

void add_distances(Group& sheet, InputArguments& input) {
  sheet.add(input.gap, "--gap", "G", "Least distance between disks, edge to edge (0)");
  sheet.add(input.margin, "--margin", "M", "Least distance to the edge; below 0 is overhang (0)");
}

void add_shape(CLI::App& command, InputArguments& input) {
  Group shape(command, "Shape");
  shape.add(input.origin, "--origin", "X,Y", "Lower left corner of the sheet's rectangle (0,0)");
  shape.add(input.units, "--units", "NAME", "Name of the unit, such as mm; nothing is rescaled");
  shape.add(input.outline, "--outline", "CORNERS",
            R"(Narrow the sheet to "X,Y X,Y X,Y ..."; X,Y,BULGE starts an arc)");
  shape.add(input.keep_outs, "--keep-out", "SHAPE", "Add a circle X,Y,R, or a shape given as for --outline");
}

void add_reading(CLI::App& command, InputArguments& input) {
  Group reading(command, "Reading");
  reading.add(input.format, "--format", "NAME",
              "Of FILE: auto, json, dxf, svg, csv, tsv or packomania (auto)");
  reading.add(input.encoding, "--encoding", "NAME", "Of text that is not Unicode, such as windows-1251");
  reading.add(input.decimal, "--decimal", "MARK", "Of a table's numbers: auto, point or comma (auto)");
  reading.add(input.plan_sheet, "--plan-sheet", "N", "Read this sheet of a plan's JSON or work list, from 1");
  Group drawing(command, "Drawings");
  drawing.add(input.sheet_layers, "--sheet-layer", "NAME", "This layer holds the sheet's outline");
  drawing.add(input.disk_layers, "--disk-layer", "NAME", "This layer holds disks");
  drawing.add(input.locked_layers, "--locked-layer", "NAME", "This layer holds locked disks");
  drawing.add(input.keep_out_layers, "--keep-out-layer", "NAME", "This layer holds keep-outs");
  drawing.add(input.ignored_layers, "--ignore-layer", "NAME", "Skip this layer");
  drawing.add(input.sheet_at, "--sheet-at", "X,Y", "The sheet is the innermost outline about this point");
  drawing.add(input.join, "--join", "DISTANCE", "Widest gap between line ends that still closes an outline");
  drawing.add(input.arc_error, "--arc-error", "E",
              "Follow splines and ellipses within this (diameter/10000)");
}

void add_file(CLI::App& command, InputArguments& input, const char* help, bool required) {
  command
      .add_option_function<std::string>(
          "FILE", [&input](const std::string& file) { input.file = file; }, help)
      ->type_name("")
      ->required(required);
}

void add_overrides(CLI::App& command, InputArguments& input) {
  Group sheet(command, "Sheet (these override the file)");
  sheet.add(input.sheet, "--sheet", "WxH|round:D", "Width and height, such as 400x300, or a round sheet");
  sheet.add(input.diameter, "--diameter", "D", "Diameter of every disk");
  add_distances(sheet, input);
  sheet.add(input.tolerance, "--tolerance", "T", "Most by which a distance may be broken (automatic)");
  add_shape(command, input);
  add_reading(command, input);
}

void add_input(CLI::App& command, InputArguments& input, bool file_required) {
  add_file(command, input,
           "The sheet and its disks: JSON, DXF, SVG, CSV, TSV or Packomania; - is standard input",
           file_required);
  add_overrides(command, input);
}

void add_question(CLI::App& command, QuestionArguments& question) {
  Group ask(command, "Question");
  ask.add(question.add, "--add", "K", "Add exactly K disks (as many as possible)");
  ask.add(question.moves, "--moves", "H|all", "Move at most H disks (0; all with --minimize-moves)");
  ask.add(question.minimize_moves, "--minimize-moves", "Move as few as possible; needs --add");
  ask.add(question.rows, "--rows", "x|y|any", "Lay the new disks in straight rows; nothing moves");
  ask.add(question.epsilon, "--epsilon", "E", "Stop once 1-E of the most is proven to be added (0)");
  ask.add(question.method, "--method", "NAME", "auto, search, exact or color-coding (auto)");
}

void add_fit(CLI::App& command, Arguments& arguments) {
  add_file(command, arguments.input,
           "An empty sheet, in place of --sheet: JSON, DXF or SVG; - is standard input", false);
  Group ask(command, "Question");
  ask.add(arguments.question.count, "--count", "N", "How many disks must fit");
  ask.add(arguments.input.sheet, "--sheet", "WxH|round:D", "Find the largest diameter for this sheet");
  ask.add(arguments.input.diameter, "--diameter", "D", "With a sheet: find the widest gap for these disks");
  ask.add(arguments.input.height, "--height", "H", "With --diameter: find the least width at this height");
  ask.add(arguments.input.shape, "--shape", "round|square|W:H",
          "With --diameter: find the smallest such sheet");
  add_distances(ask, arguments.input);
  add_shape(command, arguments.input);
  add_reading(command, arguments.input);
}

void add_plan(CLI::App& command, Arguments& arguments) {
  command.add_option("FILE", arguments.plan_files, "The sheets at hand, with their disks")->type_name("");
  Group ask(command, "Question");
  ask.add(arguments.question.add, "--add", "K", "Add K disks in all");
  ask.add(arguments.question.moves, "--moves", "H|all", "Move at most H disks in all (0)");
  ask.add(arguments.stock, "--stock", "WxH[:COST[:AVAILABLE]]",
          "Sheets that can be bought; the cost is else the area");
  add_overrides(command, arguments.input);
}

void add_effort(CLI::App& command, QuestionArguments& question) {
  Group effort(command, "Effort");
  effort.add(question.time_limit, "--time-limit", "SECONDS", "Stop after this long; inf is no limit (10)");
  effort.add(question.stall_limit, "--stall-limit", "SECONDS",
             "Stop after this long without a better layout");
  effort.add(question.work_limit, "--work-limit", "N",
             "Stop after N units of about 1 us; unlike time, reproducible");
  effort.add(question.threads, "--threads", "N", "Threads to use (one for each core)");
  effort.add(question.seed, "--seed", "N", "Seed of the random choices (1)");
}

void add_output(CLI::App& command, OutputArguments& output) {
  Group group(command, "Output");
  group.add(output.json, "--json", "Print JSON in place of the summary");
  group.add(output.print, "--print", "FORMAT", "Print json, svg, dxf, csv or tsv in place of the summary");
  group.add(output.files, "-o,--output", "OUT", "Write a .json, .svg, .dxf, .csv or .tsv file");
}

/// What is wrong with the words that `command` has no place for. A stray flag comes first, since its value is
/// stray too.
std::string describe_strays(const CLI::App& command, const std::vector<std::string>& words) {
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

std::optional<Arguments> parse_arguments(const std::vector<std::string>& words) {
  Arguments arguments;
  CLI::App app("Packs equal disks on a sheet, and makes room for more by moving few.", "repack");
  app.allow_windows_style_options(false);
  app.set_version_flag("--version", std::string("repack ") + repack_version());
  app.require_subcommand(0, 1);
  app.allow_extras();  // CLI11 would list them backwards, with no cause.
  app.footer(kMainFooter);
  app.get_formatter()->column_width(29);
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
    add_effort(*command, arguments.question);
    add_output(*command, arguments.output);
    Group(*command, "Cutting")
        .add(arguments.output.cuts, "--cut", "OUT",
             "Write the new disks alone, at true scale: .svg or R12 .dxf");
  }
  add_command(Command::kCheck, "check", "Report a layout's validity, density and free room", kCheckFooter);
  add_output(*add_command(Command::kConvert, "convert", "Write a layout in another format", kConvertFooter),
             arguments.output);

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
  if (app.remaining_size(true) > 0) throw misuse(describe_strays(*chosen.front(), app.remaining(true)));
  return arguments;
}

}  // namespace repack::cli
