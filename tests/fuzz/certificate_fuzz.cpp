// Any bytes are refused as bad input with a printable message, or are read as a certificate. Checking it may
// take any time, and so is left to the tests in tests/verify.
#include <algorithm>

#include "fuzz.h"
#include "verify/certificate.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    verify::read_certificate(repack::fuzz::as_text(data, size));
  } catch (const verify::BadInput& fault) {
    const std::string_view message = fault.what();
    repack::fuzz::require(!message.empty() && std::all_of(message.begin(), message.end(),
                                                          [](char c) { return c >= ' ' && c <= '~'; }),
                          "a refusal has a message in printable ASCII");
  }
  return 0;
}
