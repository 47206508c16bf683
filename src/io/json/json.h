// Reads and writes instances, results and plans in the JSON format of docs/json.md.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "io/json/parser.h"
#include "io/reading.h"
#include "model/instance.h"
#include "model/plan.h"
#include "model/result.h"

namespace repack {

/// The newest "format" that is read. It is written only if a disk differs from the file's "diameter", so that
/// a release that knows one size refuses just the files that it would misread.
inline constexpr int kJsonFormatOfSizes = 2;

/// Throws Error with the place and the cause. Checks each value by itself; `validate` checks them together.
Reading read_json(std::string_view text, const ReadOptions& options = {});

/// What `read_json` passes its events to, for a reader that wants more of the same events.
class InstanceHandler : public JsonHandler {
 public:
  /// Returns the instance, once its object has ended.
  virtual Reading take() = 0;
};
std::unique_ptr<InstanceHandler> instance_handler();

/// Every double reads back bit for bit. Numbers must be finite and strings UTF-8.
std::string write_json(const Instance& instance);
std::string write_json(const Result& result);
std::string write_json(const Plan& plan);

/// Writes the file of docs/certificates.md. Throws Error if the result has no certificate.
std::string write_certificate(const Result& result);

}  // namespace repack
