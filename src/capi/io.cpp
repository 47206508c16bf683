// The C functions that read and write layouts, in files and in memory.
#include <string>
#include <string_view>
#include <tuple>
#include <utility>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "io/cut.h"
#include "io/format.h"
#include "io/json/json.h"
#include "io/system/file.h"
#include "io/table/order_reader.h"
#include "repack.h"

using namespace repack;
using namespace repack::capi;

namespace {

static_assert(REPACK_FORMAT_AUTO == static_cast<int>(Format::kAuto) &&
              REPACK_FORMAT_JSON == static_cast<int>(Format::kJson) &&
              REPACK_FORMAT_SVG == static_cast<int>(Format::kSvg) &&
              REPACK_FORMAT_DXF == static_cast<int>(Format::kDxf) &&
              REPACK_FORMAT_CSV == static_cast<int>(Format::kCsv) &&
              REPACK_FORMAT_TSV == static_cast<int>(Format::kTsv) &&
              REPACK_FORMAT_PACKOMANIA == static_cast<int>(Format::kPackomania) &&
              REPACK_FORMAT_HTML == static_cast<int>(Format::kHtml));

Format format_argument(repack_format format) {
  return static_cast<Format>(index_argument(format, kFormatNames.size(), "format"));
}

ReadOptions overrides(const repack_read_options* options) {
  return options != nullptr ? options->value : ReadOptions{};
}

repack_instance* new_instance(Reading reading) {
  if (!reading.notes.empty() && reading.notes.back() == '\n') reading.notes.pop_back();
  auto* instance = new repack_instance(std::move(reading.instance));
  instance->warnings = std::move(reading.warnings);
  instance->notes = std::move(reading.notes);
  return instance;
}

template <class Writable>
void write_path(const Writable& layout, const char* path, repack_format format) {
  const std::string name = not_null(path, "path");
  write_file(name, write_text(layout,
                              format == REPACK_FORMAT_AUTO ? format_of_path(name) : format_argument(format)));
}

}  // namespace

repack_code repack_format_from_path(const char* path, repack_format* format, repack_error* error) {
  return guarded(error, [&] {
    REPACK_REQUIRED(format) = static_cast<repack_format>(format_of_path(not_null(path, "path")));
  });
}

repack_code repack_instance_read_file(const char* path, repack_format format,
                                      const repack_read_options* options, repack_instance** instance,
                                      repack_error* error) {
  return REPACK_CREATE(
      error, instance,
      new_instance(read_path(not_null(path, "path"), format_argument(format), overrides(options))));
}

repack_code repack_instance_read_buffer(const char* data, int64_t size, repack_format format,
                                        const repack_read_options* options, repack_instance** instance,
                                        repack_error* error) {
  return guarded(error, [&] {
    auto& out = REPACK_REQUIRED(instance);
    const std::string_view text = bytes_argument(data, size);
    out = new_instance(read_text(text, format_argument(format), overrides(options)));
  });
}

repack_code repack_layers_read_file(const char* path, repack_format format,
                                    const repack_read_options* options, repack_layers** layers,
                                    repack_error* error) {
  return REPACK_CREATE(
      error, layers,
      new repack_layers{layers_of_path(not_null(path, "path"), format_argument(format), overrides(options))});
}

repack_code repack_layers_read_buffer(const char* data, int64_t size, repack_format format,
                                      const repack_read_options* options, repack_layers** layers,
                                      repack_error* error) {
  return REPACK_CREATE(error, layers,
                       new repack_layers{layers_of_text(bytes_argument(data, size), format_argument(format),
                                                        overrides(options))});
}

repack_code repack_order_read_file(const char* path, const repack_read_options* options, repack_order** order,
                                   repack_error* error) {
  return REPACK_CREATE(error, order,
                       new repack_order{read_order_file(not_null(path, "path"), overrides(options))});
}

repack_code repack_order_read_buffer(const char* data, int64_t size, const repack_read_options* options,
                                     repack_order** order, repack_error* error) {
  return REPACK_CREATE(error, order,
                       new repack_order{read_order(bytes_argument(data, size), overrides(options))});
}

repack_code repack_result_read_file(const char* path, repack_result** result, repack_error* error) {
  return REPACK_CREATE(error, result, new repack_result{result_of_path(not_null(path, "path"))});
}

repack_code repack_result_read_buffer(const char* data, int64_t size, repack_result** result,
                                      repack_error* error) {
  return REPACK_CREATE(error, result, new repack_result{result_of_text(bytes_argument(data, size))});
}

repack_code repack_plan_read_file(const char* path, repack_plan** plan, repack_error* error) {
  return REPACK_CREATE(error, plan, new repack_plan{plan_of_path(not_null(path, "path"))});
}

repack_code repack_plan_read_buffer(const char* data, int64_t size, repack_plan** plan, repack_error* error) {
  return REPACK_CREATE(error, plan, new repack_plan{plan_of_text(bytes_argument(data, size))});
}

repack_code repack_instance_write_file(const repack_instance* instance, const char* path,
                                       repack_format format, repack_error* error) {
  return guarded(error, [&] { write_path(model(instance), path, format); });
}

repack_code repack_instance_write_buffer(const repack_instance* instance, repack_format format,
                                         repack_buffer** buffer, repack_error* error) {
  return REPACK_CREATE(error, buffer,
                       new repack_buffer{write_text(model(instance), format_argument(format))});
}

repack_code repack_result_write_file(const repack_result* result, const char* path, repack_format format,
                                     repack_error* error) {
  return guarded(error, [&] { write_path(model(result), path, format); });
}

repack_code repack_result_write_buffer(const repack_result* result, repack_format format,
                                       repack_buffer** buffer, repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{write_text(model(result), format_argument(format))});
}

repack_code repack_plan_write_file(const repack_plan* plan, const char* path, repack_format format,
                                   repack_error* error) {
  return guarded(error, [&] { write_path(REPACK_REQUIRED(plan).value, path, format); });
}

repack_code repack_plan_write_buffer(const repack_plan* plan, repack_format format, repack_buffer** buffer,
                                     repack_error* error) {
  return REPACK_CREATE(error, buffer,
                       new repack_buffer{write_text(REPACK_REQUIRED(plan).value, format_argument(format))});
}

repack_code repack_result_write_cut_file(const repack_result* result, const char* path, repack_format format,
                                         repack_error* error) {
  return guarded(error, [&] {
    const Result& answer = model(result);
    const std::string name = not_null(path, "path");
    write_file(name, write_cut(answer, format == REPACK_FORMAT_AUTO ? cut_format_of_path(name)
                                                                    : format_argument(format)));
  });
}

repack_code repack_result_write_cut_buffer(const repack_result* result, repack_format format,
                                           repack_buffer** buffer, repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{write_cut(model(result), format_argument(format))});
}

repack_code repack_result_write_certificate_file(const repack_result* result, const char* path,
                                                 repack_error* error) {
  return guarded(error, [&] {
    const std::string text = write_certificate(model(result));
    write_file(not_null(path, "path"), text);
  });
}

repack_code repack_result_write_certificate_buffer(const repack_result* result, repack_buffer** buffer,
                                                   repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{write_certificate(model(result))});
}

repack_code repack_result_cut_notes(const repack_result* result, repack_format format, repack_buffer** buffer,
                                    repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{cut_notes(model(result), format_argument(format))});
}

repack_code repack_result_cut_warning(const repack_result* result, repack_buffer** buffer,
                                      repack_error* error) {
  return REPACK_CREATE(error, buffer, new repack_buffer{cut_warning(model(result))});
}

void repack_buffer_free(repack_buffer* buffer) { delete buffer; }

repack_code repack_buffer_data(const repack_buffer* buffer, const char** data, int64_t* size,
                               repack_error* error) {
  return guarded(error, [&] {
    const std::string& bytes = REPACK_REQUIRED(buffer).bytes;
    std::tie(REPACK_REQUIRED(data), REPACK_REQUIRED(size)) =
        std::pair(bytes.c_str(), static_cast<std::int64_t>(bytes.size()));
  });
}
