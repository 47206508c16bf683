#include "commands/output.h"

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <set>
#include <sstream>
#include <string_view>
#include <system_error>

#include "flags/lengths.h"
#include "messages.h"
#include "platform.h"
#include "report/summary.h"

namespace repack::cli {
namespace {

bool is_drawing(repack_format format) { return format == REPACK_FORMAT_SVG || format == REPACK_FORMAT_DXF; }

void check_writable(const std::string& file) {
  namespace fs = std::filesystem;
  const fs::path path = fs::u8path(file);
  const fs::path folder = path.has_parent_path() ? path.parent_path() : ".";
  const std::string cannot = "cannot write \"" + file + "\": ";
  std::error_code fault;
  if (!fs::is_directory(folder, fault))
    throw Failure(cannot + "there is no folder \"" + folder.u8string() + "\"", "cannot_write");
  const fs::file_status status = fs::status(path, fault);
  if (!fs::status_known(status)) throw Failure(cannot + fault.message(), "cannot_write");
  if (fs::is_directory(status)) throw Failure(cannot + "it is a folder", "cannot_write");
  // A device or a pipe is written directly; a file is made beside its place and then renamed.
  if (!fs::is_other(status) && !can_create_files_in(folder))
    throw Failure(cannot + "its folder is not writable", "cannot_write");
}

void check_file(const std::string& file) {
  get<repack_format>(repack_format_from_path, file.c_str());
  check_writable(file);
}

/// A cut or a certificate cannot be read as a sheet, so it must not take the place of a file that can.
void check_name_is_free(const std::string& name, const std::string& kind, const CommandLine& arguments) {
  const auto is_same = [&](const std::string& file) {
    return same_file(std::filesystem::u8path(name), std::filesystem::u8path(file));
  };
  const std::string advice = "; give the " + kind + " another name";
  if (arguments.input.file && is_same(*arguments.input.file))
    throw Failure("\"" + name + "\" is the FILE that is read" + advice);
  if (std::any_of(arguments.output.files.begin(), arguments.output.files.end(), is_same))
    throw Failure("-o writes \"" + name + "\" too" + advice);
}

void check_cut(const std::string& cut, const CommandLine& arguments) {
  repack_format format = REPACK_FORMAT_AUTO;
  repack_format_from_path(cut.c_str(), &format, nullptr);
  if (!is_drawing(format)) throw Failure("cannot write \"" + cut + "\": a cut's ending must be .svg or .dxf");
  check_writable(cut);
  check_name_is_free(cut, "cut", arguments);
}

/// Any name will do, but for one that promises another format.
void check_certificate(const std::string& file, const CommandLine& arguments) {
  repack_format format = REPACK_FORMAT_JSON;
  const bool known = repack_format_from_path(file.c_str(), &format, nullptr) == REPACK_OK;
  if (file.empty() || file == "-" || (known && format != REPACK_FORMAT_JSON))
    throw Failure("cannot write \"" + file + "\": a certificate is a JSON file, such as proof.json");
  check_writable(file);
  check_name_is_free(file, "certificate", arguments);
}

/// `told` holds the notes that were printed already, so that each is printed once.
void write_cuts(const std::vector<std::string>& cuts, const repack_result* result,
                std::set<std::string>& told) {
  for (const std::string& cut : cuts) {
    const auto format = get<repack_format>(repack_format_from_path, cut.c_str());
    call(repack_result_write_cut_file, result, cut.c_str(), format);
    const std::string warning(bytes_of(make<repack_buffer>(repack_result_cut_warning, result).get()));
    if (!warning.empty() && told.insert(warning).second) print_message("warning", warning);
    const auto notes = make<repack_buffer>(repack_result_cut_notes, result, format);
    std::istringstream lines{std::string(bytes_of(notes.get()))};
    for (std::string note; std::getline(lines, note);) {
      if (told.insert(note).second) print_message("note", note);
    }
  }
}

repack_format printed_format(const OutputFlags& output) {
  repack_format format = REPACK_FORMAT_JSON;
  with_flag(output.print, [&](const std::string& name) {
    if (output.json) throw Failure("it cannot go with --json, which is --print json");
    if (repack_format_from_name(name.c_str(), &format, nullptr) != REPACK_OK ||
        format == REPACK_FORMAT_AUTO || format == REPACK_FORMAT_PACKOMANIA) {
      throw Failure("\"" + name + "\" is not one of json, svg, dxf, csv, tsv, html");
    }
  });
  return format;
}

template <class T, class WriteBuffer>
void print_layout(const OutputFlags& output, const T* layout, WriteBuffer write_buffer) {
  if (!output.prints_layout()) return;
  std::cout << bytes_of(make<repack_buffer>(write_buffer, layout, printed_format(output)).get());
}

bool is_drawing(const std::string& file) {
  return is_drawing(get<repack_format>(repack_format_from_path, file.c_str()));
}

std::string numbered(std::string file, const std::string& number) {
  return file.insert(file.rfind('.'), "-" + number);
}

/// The user does not spell out the numbered files of a plan, so none of them may replace a file that is read.
void check_for_plan(const std::string& file, const CommandLine& arguments) {
  for (const std::string& input : sheet_files(arguments)) {
    const std::string stem = std::filesystem::u8path(input).stem().u8string();
    const std::string number = stem.substr(stem.find_last_not_of("0123456789") + 1);
    const std::string written = is_drawing(file) ? numbered(file, number) : file;
    if (same_file(std::filesystem::u8path(written), std::filesystem::u8path(input)))
      throw Failure("\"" + written + "\" is a FILE that is read; choose another name");
  }
}

/// Names the numbered files, as "a-1.svg" or "a-1.svg to a-3.svg".
std::string range_of(const std::string& file, const std::vector<std::string>& numbers) {
  return numbered(file, numbers.front()) +
         (numbers.size() > 1 ? " to " + numbered(file, numbers.back()) : "");
}

}  // namespace

void check_outputs(const CommandLine& arguments) {
  const OutputFlags& output = arguments.output;
  printed_format(output);
  for (const std::string& file : output.files) at("-o", [&] { check_file(file); });
  for (const std::string& cut : output.cuts) at("--cut", [&] { check_cut(cut, arguments); });
  with_flag(output.certificate, [&](const std::string& file) { check_certificate(file, arguments); });
  with_flag(arguments.input.parts_file, [&](const std::string& table) {
    for (const std::string& file : output.files) {
      if (same_file(std::filesystem::u8path(table), std::filesystem::u8path(file)))
        throw Failure("-o would replace the order in \"" + table + "\"; choose another name");
    }
  });
  if (arguments.command != Command::kPlan) return;
  if (is_drawing(printed_format(output)))
    throw Failure("--print: a plan is printed as html, json, csv or tsv; -o writes drawings");
  for (const std::string& file : output.files) at("-o", [&] { check_for_plan(file, arguments); });
  for (const std::string& cut : output.cuts) at("--cut", [&] { check_for_plan(cut, arguments); });
}

void write_outputs(const OutputFlags& output, const repack_instance* instance) {
  for (const std::string& file : output.files)
    call(repack_instance_write_file, instance, file.c_str(), REPACK_FORMAT_AUTO);
  print_layout(output, instance, repack_instance_write_buffer);
}

void write_outputs(const OutputFlags& output, const repack_result* result) {
  for (const std::string& file : output.files)
    call(repack_result_write_file, result, file.c_str(), REPACK_FORMAT_AUTO);
  std::set<std::string> told;
  write_cuts(output.cuts, result, told);
  if (output.certificate.value)
    call(repack_result_write_certificate_file, result, output.certificate.value->c_str());
  print_layout(output, result, repack_result_write_buffer);
}

std::vector<std::string> files_of(const OutputFlags& output, const repack_plan* plan) {
  std::vector<std::string> names = output.files;
  names.insert(names.end(), output.cuts.begin(), output.cuts.end());
  const auto sheets = get<std::int64_t>(repack_plan_sheet_count, plan);
  std::vector<std::string> files;
  for (const std::string& name : names) {
    if (!is_drawing(name)) {
      files.push_back(name);
      continue;
    }
    for (std::int64_t sheet = 1; sheet <= sheets; ++sheet)
      files.push_back(numbered(name, std::to_string(sheet)));
  }
  return files;
}

std::string write_outputs(const OutputFlags& output, const repack_plan* plan) {
  std::vector<std::string> drawings;
  std::vector<std::string> written;
  for (const std::string& file : output.files) (is_drawing(file) ? drawings : written).push_back(file);
  for (const std::string& file : written)
    call(repack_plan_write_file, plan, file.c_str(), REPACK_FORMAT_AUTO);
  std::vector<std::string> all;
  std::set<std::string> told;
  const auto sheets =
      drawings.empty() && output.cuts.empty() ? 0 : get<std::int64_t>(repack_plan_sheet_count, plan);
  for (std::int64_t sheet = 0; sheet < sheets; ++sheet) {
    const auto result = make<repack_result>(repack_plan_sheet, plan, sheet);
    const std::string& number = all.emplace_back(std::to_string(sheet + 1));
    for (const std::string& file : drawings)
      call(repack_result_write_file, result.get(), numbered(file, number).c_str(), REPACK_FORMAT_AUTO);
    // An empty cut is written too, so that none from an earlier plan stays under its name.
    for (const std::string& cut : output.cuts) write_cuts({numbered(cut, number)}, result.get(), told);
  }
  print_layout(output, plan, repack_plan_write_buffer);
  drawings.insert(drawings.end(), output.cuts.begin(), output.cuts.end());
  for (const std::string& file : drawings) {
    if (!all.empty()) written.push_back(range_of(file, all));
  }
  return describe_written(written);
}

}  // namespace repack::cli
