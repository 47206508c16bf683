// Runs the checker on a certificate.
#pragma once

#include <cstdlib>
#include <string>

#include "verify/verify.h"

namespace repack::testing {

/// Returns why the certificate does not prove its claim, or "" if it does.
inline std::string fault_of(const verify::Certificate& certificate) {
  try {
    verify::check_claim(certificate);
    return "";
  } catch (const verify::NotProven& fault) {
    return fault.what();
  }
}

}  // namespace repack::testing
