// Detects the format of a file, and hands it to that format's reader or writer. The C API enters src/io here.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/reading.h"
#include "model/instance.h"
#include "model/plan.h"
#include "model/result.h"

namespace repack {

enum class Format : std::uint8_t { kAuto, kJson, kSvg, kDxf, kCsv, kTsv, kPackomania, kHtml };

/// The names are in the order of Format. But for "auto" and "packomania", a name is also a file ending.
inline constexpr std::array kFormatNames = {"auto", "json", "svg", "dxf", "csv", "tsv", "packomania", "html"};

/// Returns the format that the path's ending names, in any case of letters. Throws Error if it names none.
Format format_of_path(std::string_view path);

/// These return a valid instance, or throw Error. kAuto goes by a path's ending, else by the content.
Reading read_text(std::string_view text, Format format, const ReadOptions& options);
Reading read_path(const std::string& path, Format format, const ReadOptions& options);

/// These list the layers of a drawing, and throw Error for any other format.
std::vector<ListedLayer> layers_of_text(std::string_view text, Format format, const ReadOptions& options);
std::vector<ListedLayer> layers_of_path(const std::string& path, Format format, const ReadOptions& options);

/// These read the JSON of a result or a plan back whole, as io/json/saved.h describes.
Result result_of_text(std::string_view text);
Result result_of_path(const std::string& path);
Plan plan_of_text(std::string_view text);
Plan plan_of_path(const std::string& path);

/// These throw Error for kAuto, and for an instance that is not valid.
std::string write_text(const Instance& instance, Format format);
std::string write_text(const Result& result, Format format);
/// Also throws Error for a format that holds only one sheet.
std::string write_text(const Plan& plan, Format format);

}  // namespace repack
