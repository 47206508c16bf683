#include "flags/input.h"

#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include "flags/lengths.h"
#include "flags/option_flags.h"
#include "flags/order.h"
#include "flags/shapes.h"
#include "messages.h"
#include "numbers.h"
#include "report/sheet_summary.h"

namespace repack::cli {
namespace {

void set_box(const InputFlags& input, const SheetBox& box, repack_read_options* options) {
  at(box.flag, [&] {
    if (box.round) {
      call(repack_read_options_set_round_sheet, options, box.size.width);
    } else {
      call(repack_read_options_set_size, options, box.size.width, box.size.height);
    }
    if (!input.sheet.value) call(repack_read_options_set_origin, options, box.origin.x, box.origin.y);
  });
}

void set_file_options(const InputFlags& input, repack_read_options* options) {
  set_read_options(input, FlagGroup::kReading, options);
  for (std::size_t role = 0; role < input.layers.size(); ++role) {
    with_each(input.layers[role], [&](const std::string& name) {
      call(repack_read_options_add_layer, options, name.c_str(), static_cast<repack_layer_role>(role));
    });
  }
  set_read_options(input, FlagGroup::kDrawings, options);
}

bool applies_to_order(const ReadOption& option) {
  return option.flag == &InputFlags::encoding || option.flag == &InputFlags::decimal_mark;
}

void warn_of_file_flags(const InputFlags& input) {
  const auto warn = [](const std::string& flag) {
    print_message("warning", flag + " does not apply without a FILE, and is ignored");
  };
  for (const RepeatedFlag& layers : input.layers) {
    if (!layers.values.empty()) warn(layers.name);
  }
  if (input.format.value) warn(input.format.name);
  for (const auto& option : kReadOptions) {
    if (input.parts_table && applies_to_order(option)) continue;
    const Flag& flag = input.*option.flag;
    const bool for_files = option.group == FlagGroup::kReading || option.group == FlagGroup::kDrawings;
    if (for_files && (flag.value || flag.on)) warn(option.name);
  }
}

/// Returns the format that --format or the ending names, or REPACK_FORMAT_AUTO if only the content can tell.
repack_format format_of(const InputFlags& input) {
  repack_format format = REPACK_FORMAT_AUTO;
  with_flag(input.format, [&](const std::string& name) {
    if (repack_format_from_name(name.c_str(), &format, nullptr) != REPACK_OK ||
        format == REPACK_FORMAT_HTML) {
      throw Failure("\"" + name + "\" is not one of auto, json, svg, dxf, csv, tsv, packomania",
                    "invalid_argument");
    }
  });
  // A failure leaves the format as it is.
  if (format == REPACK_FORMAT_AUTO && input.file)
    repack_format_from_path(input.file->c_str(), &format, nullptr);
  // HTML is never read, so a file with that ending goes by its content.
  return format == REPACK_FORMAT_HTML ? REPACK_FORMAT_AUTO : format;
}

std::string read_stream(std::FILE* stream) {
  constexpr std::size_t kMostBytes = std::size_t{1} << 31U;  // The library's limit on a file.
  std::string text;
  std::vector<char> block(std::size_t{1} << 16U);
  while (std::feof(stream) == 0) {
    const std::size_t size = std::fread(block.data(), 1, block.size(), stream);
    if (std::ferror(stream) != 0) throw Failure("cannot be read", "cannot_read");
    if (size > kMostBytes - text.size()) throw Failure("is past the limit of 2 GiB", "input_too_large");
    text.append(block.data(), size);
  }
  return text;
}

Handle<repack_instance> read_text(const std::string& text, repack_format format,
                                  const repack_read_options* options) {
  return make<repack_instance>(repack_instance_read_buffer, text.data(),
                               static_cast<std::int64_t>(text.size()), format, options);
}

/// The FILE, which is read twice if a flag needs its unit.
class InputFile {
 public:
  explicit InputFile(std::string name) : name_(std::move(name)) {}

  /// Keeps the content of a pipe, which can be read only once.
  void prepare_to_read_twice() {
    std::error_code fault;
    if (name_ == "-" || !std::filesystem::is_other(std::filesystem::u8path(name_), fault)) return;
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(name_.c_str(), "rb"), std::fclose);
    if (file) content_ = at(name_, [&] { return read_stream(file.get()); });
  }

  /// Makes a handle by one of two functions of the API, which read a path and a buffer.
  template <class T, class ReadFile, class ReadBuffer, class... Settings>
  Handle<T> read_as(ReadFile read_file, ReadBuffer read_buffer, Settings... settings) {
    if (name_ != "-" && !content_) return make<T>(read_file, name_.c_str(), settings...);
    return at(name_ == "-" ? "standard input" : name_, [&] {
      if (!content_) content_ = read_stream(stdin);
      return make<T>(read_buffer, content_->data(), static_cast<std::int64_t>(content_->size()), settings...);
    });
  }

  Handle<repack_instance> read(repack_format format, const repack_read_options* options) {
    return read_as<repack_instance>(repack_instance_read_file, repack_instance_read_buffer, format, options);
  }

 private:
  std::string name_;
  std::optional<std::string> content_;
};

/// Returns an empty instance in this unit, to convert lengths with.
Handle<repack_instance> ruler_in(const std::string& units) {
  auto ruler = make<repack_instance>(repack_instance_new, 1.0, 1.0, 1.0);
  call(repack_instance_set_units, ruler.get(), units.c_str());
  return ruler;
}

/// Plain numbers are in the unit of --units if that is given, so --to-units must then wait until all flags
/// are applied. This takes it out of the flags, and returns it.
Flag take_late_conversion(InputFlags& input) {
  return input.units.value ? std::exchange(input.to_units, {}) : Flag{};
}

/// Returns an empty instance in the unit that the file will have.
Handle<repack_instance> ruler_of(const InputFlags& input, InputFile& file) {
  const auto options = make<repack_read_options>(repack_read_options_new);
  for (const auto& option : kReadOptions) {
    const std::string_view type = option.type;
    if (type != "length" && type != "point") option.set(input.*option.flag, options.get());
  }
  call(repack_read_options_set_units_only, options.get(), 1);
  file.prepare_to_read_twice();
  return file.read(format_of(input), options.get());
}

Handle<repack_instance> read_source(const InputFlags& input, InputFile& file, bool empty_sheet) {
  const repack_format format = format_of(input);
  const bool table = format == REPACK_FORMAT_CSV || format == REPACK_FORMAT_TSV;
  const std::optional<SheetBox> box = box_of(input, !input.file || table);
  const auto options = make<repack_read_options>(repack_read_options_new);
  if (box) set_box(input, *box, options.get());
  set_read_options(input, FlagGroup::kSheet, options.get());
  set_read_options(input, FlagGroup::kShape, options.get());
  set_length(input.default_diameter, repack_read_options_set_default_diameter, options.get());
  call(repack_read_options_set_empty_sheet, options.get(), empty_sheet ? 1 : 0);
  if (!input.file) {
    // These do not apply without a file, but a bad value is still an error.
    set_file_options(input, make<repack_read_options>(repack_read_options_new).get());
    if (!box && input.has_order())
      throw Failure("give the sheet: a FILE (- for standard input), --sheet WxH or --outline");
    if (!box || !input.diameter.value) {
      throw Failure(
          "give a FILE (- for standard input), or both --sheet WxH and --diameter D; --outline can replace "
          "--sheet");
    }
    warn_of_file_flags(input);
    return read_text("{}", REPACK_FORMAT_JSON, options.get());
  }
  set_file_options(input, options.get());
  try {
    return file.read(format, options.get());
  } catch (const Failure& failure) {
    // The library's message cannot offer --outline, which is no read option.
    if (box || (!table && format != REPACK_FORMAT_AUTO)) throw;
    if (table)
      throw AdvisedFailure(failure,
                           R"(a table's sheet may also be --sheet round:D or --outline "X,Y X,Y X,Y ...")");
    if (input.outline.value)
      throw AdvisedFailure(failure, "if this is a table, --outline gives its sheet with --format csv");
    throw;
  }
}

void set_distances(const InputFlags& input, repack_instance* instance) {
  set_length(input.diameter, repack_instance_set_diameter, instance);
  set_length(input.gap, repack_instance_set_gap, instance);
  set_length(input.margin, repack_instance_set_margin, instance);
  set_text(input.units, repack_instance_set_units, instance);
}

void set_box(const SheetBox& box, repack_instance* instance) {
  at(box.flag, [&] {
    if (box.round && box.size.width <= 0) throw Failure("the sheet's diameter must be above 0");
    call(repack_instance_set_size, instance, box.size.width, box.size.height);
    call(repack_instance_set_round, instance, box.round ? 1 : 0);
    call(repack_instance_set_origin, instance, box.origin.x, box.origin.y);
  });
}

Handle<repack_instance> sheet_of_flags(const InputFlags& input) {
  warn_of_file_flags(input);
  auto handle = make<repack_instance>(repack_instance_new, 1.0, 1.0, 1.0);
  repack_instance* instance = handle.get();
  if (const std::optional<SheetBox> box =
          input.shape.value ? box_of_shape(input.shape) : box_of(input, true)) {
    set_box(*box, instance);
    // Even a fit that seeks the diameter needs a rough one, which sets the precision of arcs as polygons.
    call(repack_instance_set_diameter, instance, std::min(box->size.width, box->size.height) / 10);
  }
  with_flag(input.height, [&](const std::string& text) {
    call(repack_instance_set_size, instance, 1.0, parse_real(text));
  });
  set_distances(input, instance);
  set_point(input.origin, repack_instance_set_origin, instance);
  return handle;
}

/// Without a file, the unit is that of --units, else of --to-units, else the first that a length names.
InputFlags with_unit_of_flags(InputFlags input, const RepeatedFlag& stock = {}) {
  if (input.units.value) return input;
  const std::string units = input.to_units.value.value_or(first_named_unit(input, stock));
  if (!units.empty()) input.units.value = units;
  return input;
}

/// Builds the instance of a FILE or of flags alone. `place` goes before a failure of the flags.
Handle<repack_instance> build_instance(InputFlags input, bool empty_sheet, const std::string& place = "") {
  if (!input.file) input = with_unit_of_flags(std::move(input));
  const Flag late_conversion = take_late_conversion(input);
  InputFile file(input.file.value_or(""));
  const auto ruler = input.file && !first_named_unit(input).empty()
                         ? ruler_of(input, file)
                         : ruler_in(input.units.value.value_or(""));
  const auto convert = [&] { input = with_plain_lengths(input, ruler.get()); };
  place.empty() ? convert() : at(place, convert);
  // A sheet needs a diameter even if no disk has it, as that sets the precision of its curves.
  if (input.has_order() && !input.diameter.value)
    (input.file ? input.default_diameter : input.diameter).value = largest_part(input, ruler.get());
  auto instance = empty_sheet && !input.file ? sheet_of_flags(input) : read_source(input, file, empty_sheet);
  const auto shape = [&] { add_shapes(input, instance.get()); };
  place.empty() ? shape() : at(place, shape);
  set_text(late_conversion, repack_instance_convert_units, instance.get());
  return instance;
}

void print_remarks(const repack_instance* instance, bool with_notes, const std::string& before = "") {
  print_warnings(instance, repack_instance_warning_count, repack_instance_warning, before);
  if (!with_notes) return;
  for (const std::string& note : notes_of(instance)) print_message("note", before + note);
}

}  // namespace

void read_parts_table(CommandLine& arguments) {
  InputFlags& input = arguments.input;
  if (!input.parts_file.value) return;
  const std::string& name = *input.parts_file.value;
  const std::vector<std::string>& files = arguments.plan_files;
  if (name == "-" && (input.file == "-" || std::count(files.begin(), files.end(), "-") > 0))
    throw Failure("--parts: standard input cannot hold both the order and a FILE");
  const auto options = make<repack_read_options>(repack_read_options_new);
  for (const auto& option : kReadOptions) {
    if (applies_to_order(option) || option.flag == &InputFlags::units)
      option.set(input.*option.flag, options.get());
  }
  input.parts_table = at(input.parts_file.name, [&] {
    if (name != "-") return make<repack_order>(repack_order_read_file, name.c_str(), options.get());
    const std::string text = read_stream(stdin);
    return make<repack_order>(repack_order_read_buffer, text.data(), static_cast<std::int64_t>(text.size()),
                              options.get());
  });
  print_warnings(input.parts_table.get(), repack_order_warning_count, repack_order_warning, name + ": ");
}

std::string unit_before_conversion(InputFlags input) {
  return take_late_conversion(input).value ? input.units.value.value_or("") : "";
}

Handle<repack_instance> read_input(const CommandLine& arguments) {
  auto instance = build_instance(arguments.input, false);
  print_remarks(instance.get(), arguments.output.prints_layout());
  return instance;
}

std::variant<Handle<repack_result>, Handle<repack_plan>> read_saved(const InputFlags& flags) {
  InputFile file(flags.file.value_or("-"));
  file.prepare_to_read_twice();
  try {
    return file.read_as<repack_result>(repack_result_read_file, repack_result_read_buffer);
  } catch (const Failure& failure) {
    if (std::string_view(failure.cause()) != "several_plan_sheets") throw;
    return file.read_as<repack_plan>(repack_plan_read_file, repack_plan_read_buffer);
  }
}

Handle<repack_layers> read_layers(const InputFlags& flags) {
  InputFlags input = flags;
  take_late_conversion(input);  // The places are to be in the unit of --sheet-at.
  InputFile file(input.file.value_or("-"));
  input = with_plain_lengths(input,
                             (first_named_unit(input).empty() ? ruler_in("") : ruler_of(input, file)).get());
  const auto options = make<repack_read_options>(repack_read_options_new);
  set_read_options(input, FlagGroup::kSheet, options.get());
  set_read_options(input, FlagGroup::kShape, options.get());
  set_file_options(input, options.get());
  return file.read_as<repack_layers>(repack_layers_read_file, repack_layers_read_buffer, format_of(input),
                                     options.get());
}

Handle<repack_instance> read_for_plan(InputFlags input, const std::string& file) {
  input.file = file;
  auto instance = build_instance(input, false, file);
  print_remarks(instance.get(), true, file + ": ");
  return instance;
}

FitTarget fit_target_of(const InputFlags& input) {
  const bool has_sheet = input.file || input.sheet.value || input.outline.value;
  const int kinds = (has_sheet ? 1 : 0) + (input.height.value ? 1 : 0) + (input.shape.value ? 1 : 0);
  const bool has_size = input.diameter.value || input.has_order();
  if (input.has_order() && input.diameter.value)
    throw Failure("--diameter: fit takes the sizes from the order");
  if (input.has_order() && kinds != 1) {
    throw Failure(
        "fit needs one of --shape round|square|W:H, --height H and a sheet (FILE, --sheet WxH or --outline)");
  }
  if (kinds != 1 || (!has_sheet && !has_size)) {
    throw Failure(
        "fit needs either a sheet (FILE, --sheet WxH or --outline), or --diameter D with one of --height H "
        "and --shape round|square|W:H");
  }
  if (!has_sheet && !input.keep_outs.values.empty())
    throw Failure("--keep-out: fit takes it only with a FILE, --sheet or --outline");
  if (!has_sheet) return input.height.value ? FitTarget::kWidth : FitTarget::kSize;
  if (has_size && input.gap.value) {
    throw Failure(std::string("with a sheet and ") + (input.has_order() ? "an order" : "--diameter") +
                  ", fit finds the gap, so leave out --gap; `repack solve` takes all three");
  }
  return has_size ? FitTarget::kGap : FitTarget::kDiameter;
}

Handle<repack_instance> sheet_to_fit(const InputFlags& input) {
  auto instance = build_instance(input, true);
  print_remarks(instance.get(), true);
  return instance;
}

Handle<repack_instance> stock_sheet(const CommandLine& arguments, const std::string& size,
                                    const repack_instance* like) {
  InputFlags input = like == nullptr ? with_unit_of_flags(arguments.input, arguments.stock) : arguments.input;
  if (like == nullptr && !input.diameter.value && !input.has_order())
    throw Failure("stock needs --diameter D, or a FILE to take it from");
  const Flag late_conversion = take_late_conversion(input);
  auto handle = ruler_in(like != nullptr ? get<const char*>(repack_instance_units, like) : "");
  repack_instance* instance = handle.get();
  if (like != nullptr)
    call(repack_instance_set_guessed_dpi, instance, get<double>(repack_instance_guessed_dpi, like));
  set_text(input.units, repack_instance_set_units, instance);
  input.sheet.value.reset();  // It is for the FILEs, and has given its warning there.
  input = with_plain_lengths(input, instance);
  if (like == nullptr && !input.diameter.value) input.diameter.value = largest_part(input, instance);
  const std::string& flag = arguments.stock.name;
  set_box(at(flag, [&] { return parse_box(plain_size(size, instance), flag); }), instance);
  set_distances(input, instance);
  set_length(input.tolerance, repack_instance_set_tolerance, instance);
  set_text(late_conversion, repack_instance_convert_units, instance);
  if (like != nullptr) {
    // The same flags have overridden these in `like`.
    call(repack_instance_set_diameter, instance, get<double>(repack_instance_diameter, like));
    call(repack_instance_set_gap, instance, get<double>(repack_instance_gap, like));
    call(repack_instance_set_margin, instance, get<double>(repack_instance_margin, like));
  }
  return handle;
}

Handle<repack_instance> read_stock(InputFlags input, const std::string& file, const repack_instance* like) {
  input.file = file;
  for (Flag* flag : {&input.sheet, &input.outline, &input.origin}) flag->value.reset();
  input.keep_outs.values.clear();
  // Where the diameter comes from elsewhere, the file needs none, and its circles are keep-outs.
  auto handle = build_instance(input, like != nullptr || input.diameter.value || input.has_order(), file);
  repack_instance* instance = handle.get();
  print_remarks(instance, true, file + ": ");
  if (like == nullptr) return handle;
  call(repack_instance_set_diameter, instance, get<double>(repack_instance_diameter, like));
  if (get<double>(repack_instance_gap, instance) == 0)
    call(repack_instance_set_gap, instance, get<double>(repack_instance_gap, like));
  if (get<double>(repack_instance_margin, instance) == 0)
    call(repack_instance_set_margin, instance, get<double>(repack_instance_margin, like));
  if (std::string_view(get<const char*>(repack_instance_units, instance)).empty())
    call(repack_instance_set_units, instance, get<const char*>(repack_instance_units, like));
  return handle;
}

}  // namespace repack::cli
