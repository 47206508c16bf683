// The C functions that set and get read options by name, as text, as the choices of a doubt hold them. They
// parse the text and call the option's own C setter, so they serve every option of capi/option_table.h.
#include <algorithm>
#include <array>
#include <new>
#include <string>
#include <string_view>
#include <utility>

#include "capi/arguments.h"
#include "capi/guard.h"
#include "capi/handles.h"
#include "capi/option_table.h"
#include "io/text/parse_number.h"
#include "io/text/utf8.h"
#include "repack.h"
#include "support/number_text.h"

using namespace repack;
using namespace repack::capi;

namespace {

/// The index is a repack_layer_role.
constexpr std::array<std::string_view, 5> kLayerOptions = {"sheet_layer", "disk_layer", "locked_layer",
                                                           "keep_out_layer", "ignore_layer"};
constexpr std::string_view kRoundPrefix = "round:";
constexpr std::size_t kLongestShown = 40;

/// Passes the text of one setting to a C setter. The setter's parameters tell how to parse it.
class SettingText {
 public:
  template <class... Values>
  using Setter = repack_code (*)(repack_read_options*, Values..., repack_error*);

  SettingText(repack_read_options& options, std::string_view option, std::string_view value)
      : options_(options), option_(option), value_(value) {}

  void pass(Setter<const char*> setter, std::string_view /*type*/) const { call(setter, value_.c_str()); }

  void pass(Setter<double> setter, std::string_view /*type*/) const {
    call(setter, number<double>(value_, "a number"));
  }

  void pass(Setter<int64_t> setter, std::string_view /*type*/) const {
    call(setter, number<int64_t>(value_, "a whole number"));
  }

  void pass(Setter<double, double> setter, std::string_view /*type*/) const { pass_pair(setter, ',', "X,Y"); }

  /// C has one type for switches and enumerations, so the table's `type` tells them apart.
  void pass(Setter<int32_t> setter, std::string_view type) const {
    if (type == "switch") {
      if (value_ != "true" && value_ != "false") refuse_value("true or false");
      return call(setter, value_ == "true" ? 1 : 0);
    }
    if (type != "decimal_mark") return call(setter, number<int32_t>(value_, "a whole number"));
    for (const repack_decimal_mark mark : {REPACK_DECIMAL_AUTO, REPACK_DECIMAL_POINT, REPACK_DECIMAL_COMMA}) {
      if (value_ == repack_decimal_mark_name(mark)) return call(setter, mark);
    }
    refuse_value("auto, point or comma");
  }

  void pass_sheet() const {
    constexpr const char* kForm = "WxH or round:D";
    if (value_.rfind(kRoundPrefix, 0) != 0) return pass_pair(repack_read_options_set_size, 'x', kForm);
    call(repack_read_options_set_round_sheet, number<double>(value_.substr(kRoundPrefix.size()), kForm));
  }

  void pass_layer(repack_layer_role role) const { call(repack_read_options_add_layer, value_.c_str(), role); }

 private:
  [[noreturn]] void refuse_value(const char* form) const {
    refuse("the " + option_ + " option must be " + form + ", not \"" + excerpt(value_, kLongestShown) + "\"");
  }

  template <class Number>
  Number number(std::string_view text, const char* form) const {
    Number parsed{};
    if (!parse_number(text, parsed)) refuse_value(form);
    return parsed;
  }

  void pass_pair(Setter<double, double> setter, char separator, const char* form) const {
    const std::size_t at = value_.find(separator);
    if (at == std::string::npos) refuse_value(form);
    call(setter, number<double>(value_.substr(0, at), form), number<double>(value_.substr(at + 1), form));
  }

  template <class Function, class... Values>
  void call(Function setter, Values... values) const {
    repack_error error;
    const repack_code code = setter(&options_, values..., &error);
    if (code == REPACK_ERROR_OUT_OF_MEMORY) throw std::bad_alloc();
    if (code != REPACK_OK) refuse(error.message.data());
  }

  repack_read_options& options_;
  std::string option_;
  std::string value_;
};

/// Returns the role that an option gives to layers, or throws Error if it is no such option.
repack_layer_role role_of(std::string_view option) {
  const auto layer = std::find(kLayerOptions.begin(), kLayerOptions.end(), option);
  if (layer == kLayerOptions.end())
    refuse("there is no read option \"" + excerpt(option, kLongestShown) + "\"");
  return static_cast<repack_layer_role>(layer - kLayerOptions.begin());
}

void apply_setting(repack_read_options& options, std::string_view option, std::string_view value) {
  const SettingText text(options, option, value);
#define REPACK_PASS_IF_NAMED(name, type, ...) \
  if (option == #name) return text.pass(repack_read_options_set_##name, #type);
  REPACK_READ_OPTIONS(REPACK_PASS_IF_NAMED)
  if (option == "sheet") return text.pass_sheet();
  text.pass_layer(role_of(option));
}

// These write a field as SettingText reads it.
std::string value_text(const std::string& text) { return text; }
std::string value_text(bool on) { return on ? "true" : "false"; }
std::string value_text(double number) { return number_text(number); }
std::string value_text(int64_t number) { return std::to_string(number); }
std::string value_text(Point point) { return number_text(point.x) + "," + number_text(point.y); }
std::string value_text(DecimalMark mark) {
  return repack_decimal_mark_name(static_cast<repack_decimal_mark>(mark));
}
template <class Value>
std::string value_text(const std::optional<Value>& value) {
  return value ? value_text(*value) : "";
}

std::string setting_of(const ReadOptions& options, std::string_view option) {
#define REPACK_TEXT_IF_NAMED(name, ...) \
  if (option == #name) return value_text(options.name);
  REPACK_READ_OPTIONS(REPACK_TEXT_IF_NAMED)
  if (option == "sheet") {
    if (options.round) return std::string(kRoundPrefix) + value_text(options.width);
    return options.width ? value_text(options.width) + "x" + value_text(options.height) : "";
  }
  const auto role = static_cast<LayerRole>(role_of(option));
  std::string names;
  for (const Layer& layer : options.layers) {
    if (layer.role == role) names.append(names.empty() ? "" : "\n").append(layer.name);
  }
  return names;
}

}  // namespace

repack_code repack_read_options_setting(const repack_read_options* options, const char* option,
                                        repack_buffer** buffer, repack_error* error) {
  return REPACK_CREATE(
      error, buffer,
      new repack_buffer{setting_of(REPACK_REQUIRED(options).value, utf8_argument(option, "option"))});
}

// Both work on a copy, so that a failure leaves the options as they were.

repack_code repack_read_options_apply_setting(repack_read_options* options, const char* option,
                                              const char* value, repack_error* error) {
  return guarded(error, [&] {
    repack_read_options changed = REPACK_REQUIRED(options);
    apply_setting(changed, utf8_argument(option, "option"), utf8_argument(value, "value"));
    *options = std::move(changed);
  });
}

repack_code repack_read_options_apply_choice(repack_read_options* options, const repack_error* doubt,
                                             int64_t choice, repack_error* error) {
  return guarded(error, [&] {
    repack_read_options changed = REPACK_REQUIRED(options);
    const auto& choices = REPACK_REQUIRED(doubt).choices;
    const std::size_t index = index_argument(choice, choices ? choices->size() : 0, "choice");
    for (const auto& [option, value] : (*choices)[index].settings) apply_setting(changed, option, value);
    *options = std::move(changed);
  });
}
