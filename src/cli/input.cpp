#include "input.h"

#include <cstdio>
#include <string>
#include <vector>

#include "messages.h"
#include "numbers.h"

namespace repack::cli {
namespace {

template <class Target>
void set_length(const Flag& flag, repack_code (*setter)(Target*, double, repack_error*), Target* target) {
  with_flag(flag, [&](const std::string& text) { call(setter, target, parse_real(text)); });
}

Handle<repack_read_options> overrides(const InputArguments& input) {
  auto options = make<repack_read_options>(repack_read_options_new);
  with_flag(input.sheet, [&](const std::string& text) {
    const Size size = parse_size(text);
    call(repack_read_options_set_size, options.get(), size.width, size.height);
  });
  set_length(input.diameter, repack_read_options_set_diameter, options.get());
  set_length(input.gap, repack_read_options_set_gap, options.get());
  set_length(input.margin, repack_read_options_set_margin, options.get());
  set_length(input.tolerance, repack_read_options_set_tolerance, options.get());
  return options;
}

std::string read_standard_input() {
  constexpr std::size_t kMostBytes = std::size_t{1} << 31U;
  std::string text;
  std::vector<char> block(std::size_t{1} << 16U);
  while (std::feof(stdin) == 0) {
    const std::size_t size = std::fread(block.data(), 1, block.size(), stdin);
    if (std::ferror(stdin) != 0) throw Failure("cannot be read");
    if (size > kMostBytes - text.size()) throw Failure("is past the limit of 2 GiB");
    text.append(block.data(), size);
  }
  return text;
}

Handle<repack_instance> read_text(const std::string& text, const repack_read_options* options) {
  return make<repack_instance>(repack_instance_read_buffer, text.data(),
                               static_cast<std::int64_t>(text.size()), REPACK_FORMAT_AUTO, options);
}

Handle<repack_instance> read_source(const InputArguments& input, const repack_read_options* options) {
  if (!input.file) {
    if (!input.sheet.value || !input.diameter.value) {
      throw Failure("give a FILE (- for standard input), or both --sheet WxH and --diameter D");
    }
    return read_text("{}", options);
  }
  if (*input.file == "-")
    return at("standard input", [&] { return read_text(read_standard_input(), options); });
  return make<repack_instance>(repack_instance_read_file, input.file->c_str(), REPACK_FORMAT_AUTO, options);
}

}  // namespace

Handle<repack_instance> read_input(const InputArguments& input) {
  auto instance = read_source(input, overrides(input).get());
  print_warnings(instance.get(), repack_instance_warning_count, repack_instance_warning);
  return instance;
}

Handle<repack_instance> sheet_to_fit(const InputArguments& input) {
  const bool by_sheet = input.sheet.value && !input.diameter.value && !input.height.value;
  if (!by_sheet && !(input.diameter.value && input.height.value && !input.sheet.value)) {
    throw Failure("fit needs either --sheet WxH, or both --diameter D and --height H");
  }
  auto instance = make<repack_instance>(repack_instance_new, 1.0, 1.0, 1.0);
  with_flag(input.sheet, [&](const std::string& text) {
    const Size size = parse_size(text);
    call(repack_instance_set_size, instance.get(), size.width, size.height);
  });
  with_flag(input.height, [&](const std::string& text) {
    call(repack_instance_set_size, instance.get(), 1.0, parse_real(text));
  });
  set_length(input.diameter, repack_instance_set_diameter, instance.get());
  set_length(input.gap, repack_instance_set_gap, instance.get());
  set_length(input.margin, repack_instance_set_margin, instance.get());
  return instance;
}

}  // namespace repack::cli
