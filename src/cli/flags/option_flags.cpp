#include "flags/option_flags.h"

#include <limits>

namespace repack::cli {
namespace {

double parse_seconds(const std::string& text) {
  return text == "inf" ? std::numeric_limits<double>::infinity() : parse_real(text);
}

double parse_factor(const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos) return parse_real(text);
  return parse_real(text.substr(0, slash)) / parse_real(text.substr(slash + 1));
}

repack_method parse_method(const std::string& text) {
  return get<repack_method>(repack_method_from_name, text.c_str());
}

/// The name "none" is not offered: it is what leaving out the flag means.
repack_rows parse_rows(const std::string& text) {
  if (text != "x" && text != "y" && text != "any") throw Failure("\"" + text + "\" is not one of x, y, any");
  return get<repack_rows>(repack_rows_from_name, text.c_str());
}

repack_decimal_mark parse_decimal_mark(const std::string& text) {
  if (text == "point") return REPACK_DECIMAL_POINT;
  if (text == "comma") return REPACK_DECIMAL_COMMA;
  if (text == "auto") return REPACK_DECIMAL_AUTO;
  throw Failure("unknown decimal mark \"" + text + "\": it must be one of auto, point, comma");
}

/// Returns the function set_TYPE for a type whose text `parse` turns into the setter's one value.
template <class Parse>
constexpr auto set_parsed(Parse parse) {
  return [parse](const Flag& flag, auto setter, auto* options) {
    with_flag(flag, [&](const std::string& text) { call(setter, options, parse(text)); });
  };
}

constexpr auto set_int32 = set_parsed(parse_whole<std::int32_t>);
constexpr auto set_int64 = set_parsed(parse_whole<std::int64_t>);
constexpr auto set_uint64 = set_parsed(parse_whole<std::uint64_t>);
constexpr auto set_real = set_parsed(parse_real);
constexpr auto set_factor = set_parsed(parse_factor);
constexpr auto set_seconds = set_parsed(parse_seconds);
constexpr auto set_method = set_parsed(parse_method);
constexpr auto set_rows = set_parsed(parse_rows);
constexpr auto set_decimal_mark = set_parsed(parse_decimal_mark);

template <class Setter, class Options>
void set_switch(const Flag& flag, Setter setter, Options* options) {
  call(setter, options, flag.on ? 1 : 0);
}

template <class Setter>
void set_move_budget(const Flag& flag, Setter setter, repack_options* options) {
  if (flag.value == "all") return call(repack_options_set_moves_all, options);
  try {
    set_int64(flag, setter, options);
  } catch (const Failure& failure) {
    throw failure.reworded(std::string(failure.what()) + "; --moves all sets no limit");
  }
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define REPACK_OPTION_FLAG(Given, handle, name, type, range, noun, shown_default, group, ...) \
  {#name,         #type,                                                                      \
   &Given::name,  [](const Flag& flag, handle* options) { set_##type(flag, handle##_set_##name, options); },                                  \
   shown_default, FlagGroup::group,                                                           \
   __VA_ARGS__},
// NOLINTEND(bugprone-macro-parentheses)
#define REPACK_QUESTION_FLAG(...) REPACK_OPTION_FLAG(QuestionFlags, repack_options, __VA_ARGS__)
#define REPACK_READ_FLAG(...) REPACK_OPTION_FLAG(InputFlags, repack_read_options, __VA_ARGS__)

const std::vector<QuestionOption> kQuestionOptions{REPACK_QUESTION_OPTIONS(REPACK_QUESTION_FLAG)};
const std::vector<ReadOption> kReadOptions{REPACK_READ_OPTIONS(REPACK_READ_FLAG)};

Handle<repack_options> options_for(const CommandLine& arguments) {
  const QuestionFlags& question = arguments.question;
  const bool has_order = arguments.input.has_order();
  for (const Flag* number : {&question.add, &question.count}) {
    if (has_order && number->value) {
      throw Failure(
          "an order takes the place of " + number->name + "; give each part its count, as in --part D:COUNT",
          "conflicting_options");
    }
  }
  if (question.minimize_moves.on && !question.add.value && !has_order)
    throw Failure("--minimize-moves needs --add K");
  auto options = make<repack_options>(repack_options_new);
  for (const auto& option : kQuestionOptions) option.set(question.*option.flag, options.get());
  call(repack_options_set_certify, options.get(), arguments.output.certificate.value ? 1 : 0);
  return options;
}

void set_read_options(const InputFlags& input, FlagGroup group, repack_read_options* options) {
  for (const auto& option : kReadOptions) {
    if (option.group == group) option.set(input.*option.flag, options);
  }
}

}  // namespace repack::cli
