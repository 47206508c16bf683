#include "io/format.h"

#include <utility>

#include "io/dxf/dxf.h"
#include "io/foreign.h"
#include "io/html/html.h"
#include "io/json/json.h"
#include "io/json/saved.h"
#include "io/overrides.h"
#include "io/svg/input/reader.h"
#include "io/svg/picture.h"
#include "io/system/file.h"
#include "io/table/packomania.h"
#include "io/table/table.h"
#include "io/text/ascii.h"
#include "io/text/encoding.h"
#include "io/units/conversion.h"
#include "support/error.h"

namespace repack {
namespace {

constexpr std::array kFormatsWithEndings = {Format::kJson, Format::kSvg, Format::kDxf,
                                            Format::kCsv,  Format::kTsv, Format::kHtml};

std::string ending_of(Format format) {
  return std::string(".") + kFormatNames[static_cast<std::size_t>(format)];
}

/// Returns kAuto if the ending is not known.
Format find_format(std::string_view path) {
  const std::size_t dot = path.rfind('.');
  if (dot == std::string_view::npos) return Format::kAuto;
  const std::string ending = ascii_lower(path.substr(dot));
  for (const Format format : kFormatsWithEndings) {
    if (ending == ending_of(format)) return format;
  }
  return Format::kAuto;
}

/// Text of no known format goes to the reader whose message is most likely to help.
Format format_of_text(std::string_view text, const ReadOptions& options) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos || text[first] == '{') return Format::kJson;
  if (!options.columns.empty()) return Format::kCsv;
  if (looks_like_packomania(text)) return Format::kPackomania;
  if (looks_like_table(text)) return Format::kCsv;
  return text.find_first_of("{[") != std::string_view::npos ? Format::kJson : Format::kCsv;
}

Reading read_utf8(std::string_view text, Format format, const ReadOptions& options) {
  if (format == Format::kAuto) format = format_of_text(text, options);
  if (format == Format::kPackomania) return read_packomania(text, options);
  if (format != Format::kJson) return read_table(text, options);
  Reading reading = read_json(text, options);
  validate_boundaries(reading.instance.sheet);
  return reading;
}

Reading read_encoded(std::string_view bytes, Format format, const ReadOptions& options) {
  const DecodedText decoded(bytes, options.encoding);
  try {
    Reading reading = read_utf8(decoded.utf8(), format, options);
    decoded.add_warnings(reading);
    return reading;
  } catch (const Error& error) {
    throw decoded.explained(error);
  }
}

/// Calls `read` on the file's bytes. An error gets the path.
template <class Read>
auto from_file(Read read, const std::string& path) {
  const std::string text = read_file(path);
  try {
    return read(text);
  } catch (const Error& error) {
    throw error.reworded(shown_path(path) + ": " + error.what());
  }
}

/// The same, in the format that the file's ending names.
template <class Read>
auto from_file(Read read, const std::string& path, Format format, const ReadOptions& options) {
  // HTML is never read, so a file with that ending goes by its content, like one with an unknown ending.
  if (format == Format::kAuto && find_format(path) != Format::kHtml) format = find_format(path);
  return from_file([&](std::string_view text) { return read(text, format, options); }, path);
}

template <class Read>
auto from_saved_json(Read read, std::string_view bytes) {
  check_input_size(bytes.size());
  refuse_foreign_file(bytes);
  return read(DecodedText(bytes, "").utf8());
}

/// The lengths of the options are in the unit that the user named, so they are converted with the file's.
Reading read_then_convert(std::string_view text, Format format, ReadOptions options) {
  const std::string units = std::exchange(options.to_units, std::nullopt).value_or("");
  Reading reading = read_text(text, format, options);
  convert_units(reading, units);
  return reading;
}

template <class InstanceOrResult>
std::string write_as(const InstanceOrResult& layout, Format format) {
  if (format == Format::kJson) return write_json(layout);
  if (format == Format::kSvg) return write_svg(layout);
  if (format == Format::kHtml) return write_html(layout);
  if (format == Format::kDxf) return write_dxf(layout);
  if (format == Format::kCsv) return write_table(layout, ',');
  if (format == Format::kTsv) return write_table(layout, '\t');
  if (format == Format::kPackomania)
    throw Error(ErrorKind::kInvalidArgument, "Packomania's format can be read but not written");
  throw Error(ErrorKind::kInvalidArgument,
              "the format cannot be \"auto\" where there is no path to tell it by");
}

}  // namespace

Format format_of_path(std::string_view path) {
  if (const Format format = find_format(path); format != Format::kAuto) return format;
  std::string endings;
  for (const Format format : kFormatsWithEndings)
    endings += (endings.empty() ? "" : ", ") + ending_of(format);
  throw Error(ErrorKind::kInvalidArgument, Cause("unknown_ending"),
              "cannot tell the format of " + shown_path(path) + ": its ending must be one of " + endings);
}

Reading read_text(std::string_view text, Format format, const ReadOptions& options) {
  check_input_size(text.size());
  refuse_foreign_file(text);
  if (format == Format::kHtml) throw Error(ErrorKind::kInvalidArgument, "HTML can be written but not read");
  if (options.units && options.to_units) return read_then_convert(text, format, options);
  if (const std::optional<ReadOptions> completed = with_stand_in_sizes(options))
    return read_text(text, format, *completed);
  if (format == Format::kAuto && looks_like_svg(text)) format = Format::kSvg;
  if (format == Format::kAuto && looks_like_dxf(text)) format = Format::kDxf;
  Reading reading = format == Format::kSvg   ? read_svg(text, options)
                    : format == Format::kDxf ? read_dxf(text, options)
                                             : read_encoded(text, format, options);
  if (!options.columns.empty() && (format == Format::kSvg || format == Format::kDxf))
    reading.warnings.emplace_back("the columns option does not apply to a drawing, and is ignored");
  if (options.units_only) return with_units_only(reading.instance.sheet);
  if (options.plan_sheet && !reading.from_plan)
    reading.warnings.emplace_back(
        "the plan_sheet option does not apply to a file that is no plan, and is ignored");
  validate(reading.instance);
  allow_for_conversion(reading);
  return reading;
}

Reading read_path(const std::string& path, Format format, const ReadOptions& options) {
  return from_file(read_text, path, format, options);
}

std::vector<ListedLayer> layers_of_text(std::string_view text, Format format, const ReadOptions& options) {
  check_input_size(text.size());
  refuse_foreign_file(text);
  if (format == Format::kSvg || (format == Format::kAuto && looks_like_svg(text)))
    return list_svg_layers(text, options);
  if (format == Format::kDxf || (format == Format::kAuto && looks_like_dxf(text)))
    return list_dxf_layers(text, options);
  throw Error(ErrorKind::kInvalidArgument, Cause("not_a_drawing"), "only a DXF or SVG drawing has layers");
}

std::vector<ListedLayer> layers_of_path(const std::string& path, Format format, const ReadOptions& options) {
  return from_file(layers_of_text, path, format, options);
}

Result result_of_text(std::string_view text) { return from_saved_json(read_saved_result, text); }
Result result_of_path(const std::string& path) { return from_file(result_of_text, path); }
Plan plan_of_text(std::string_view text) { return from_saved_json(read_saved_plan, text); }
Plan plan_of_path(const std::string& path) { return from_file(plan_of_text, path); }

std::string write_text(const Instance& instance, Format format) {
  validate(instance);
  return write_as(instance, format);
}

std::string write_text(const Result& result, Format format) { return write_as(result, format); }

std::string write_text(const Plan& plan, Format format) {
  if (format == Format::kJson) return write_json(plan);
  if (format == Format::kHtml) return write_html(plan);
  if (format == Format::kCsv) return write_table(plan, ',');
  if (format == Format::kTsv) return write_table(plan, '\t');
  throw Error(ErrorKind::kInvalidArgument,
              "a plan is written as html, json, csv or tsv; write a drawing of each of its sheets");
}

}  // namespace repack
