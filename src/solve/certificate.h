// Adds to a result the certificate of its bound.
#pragma once

#include "solve/reporting_run.h"

namespace repack {

/// The certificate gets a run of its own, with the question's limits anew. It reports through `first`, the
/// run that made the result, and is cancelled with it.
void add_certificate(const Problem& problem, const Question& question, const CancelFlag& cancel_flag,
                     ReportingRun& first, Result& result);

}  // namespace repack
