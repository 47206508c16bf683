// JSON in any encoding is refused, or is read and then written without loss.
#include "fuzz.h"

namespace {

// The writers trust a result's indices and counts, so they must get none that reading has not checked.
template <class Read>
void write_all_if_saved(Read read, std::string_view text) {
  using repack::Format;
  try {
    const auto saved = read(text);
    for (const Format format : {Format::kJson, Format::kCsv, Format::kHtml}) write_text(saved, format);
  } catch (const repack::Error& error) {
    repack::fuzz::require(error.kind() != repack::ErrorKind::kInternal,
                          "bad input is no fault of the library's");
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace repack;
  write_all_if_saved(result_of_text, fuzz::as_text(data, size));
  write_all_if_saved(plan_of_text, fuzz::as_text(data, size));
  const std::optional<Reading> reading = fuzz::try_reading(fuzz::as_text(data, size), Format::kJson, {});
  if (!reading) return 0;
  const std::string written = write_text(reading->instance, Format::kJson);
  fuzz::require(write_text(read_text(written, Format::kJson, {}).instance, Format::kJson) == written,
                "what is written reads back the same");
  return 0;
}
