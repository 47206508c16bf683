// Any bytes are refused as bad input with a printable message, or are read as a certificate. Checking it may
// take any time, and so is left to the tests in tests/verify.
#include <algorithm>

#include "fuzz.h"
#include "verify/certificate.h"

namespace {

void read_steps(const verify::Container& container) {
  for (std::string_view steps = container.steps; !steps.empty();) verify::next_step(steps);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const verify::Certificate certificate = verify::read_certificate(repack::fuzz::as_text(data, size));
    if (const auto* whole = std::get_if<verify::WholeSheet>(&certificate.proof)) read_steps(whole->container);
    if (const auto* lifted = std::get_if<verify::LiftedSets>(&certificate.proof))
      std::for_each(lifted->sets.begin(), lifted->sets.end(), read_steps);
  } catch (const verify::NotProven&) {
    return 0;
  } catch (const verify::BadInput& fault) {
    const std::string_view message = fault.what();
    repack::fuzz::require(!message.empty() && std::all_of(message.begin(), message.end(),
                                                          [](char c) { return c >= ' ' && c <= '~'; }),
                          "a refusal has a message in printable ASCII");
  }
  return 0;
}
