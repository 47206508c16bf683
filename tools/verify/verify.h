// Decides whether a certificate proves its claim.
#pragma once

#include "certificate.h"

namespace verify {

/// Throws NotProven unless no layout that moves at most the claim's number of disks, and that breaks no
/// distance to a moved or added disk by more than half the tolerance, adds more than the claim says.
void check_claim(const Certificate& certificate);

struct Achievement {
  int added = 0;
  int moved = 0;
};

/// Throws NotProven unless the certificate's layout keeps the tolerance and the locks, and the given disks
/// keep theirs. Returns what it adds and moves.
Achievement check_achievement(const Certificate& certificate);

}  // namespace verify
