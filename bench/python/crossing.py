"""Prints the resident KiB after 10,000 and 100,000 rounds of create and solve, and the seconds that 1,000,000 disks
take into an instance and out of a result."""
import re
import time
from array import array
from pathlib import Path

import repack

SIDE = 1000


def resident_kib_after(rounds: int) -> str:
    for _ in range(rounds):
        assert len(repack.Instance(90, 40, 40, disks=[(20, 20)]).solve(add=1, threads=1).centers) == 2
    return str(re.findall(r"VmRSS:\s*(\d+)", Path("/proc/self/status").read_text(encoding="utf-8"))[0])


print("rounds", resident_kib_after(10_000), resident_kib_after(90_000))

given = array("d", (value + 0.5 for i in range(SIDE * SIDE) for value in divmod(i, SIDE)))
sheet = repack.Instance(SIDE, SIDE, 1)
start = time.perf_counter()
sheet.add_centers(given)
seconds_in = time.perf_counter() - start
result = sheet.solve(add=0)
start = time.perf_counter()
returned = result.centers
seconds_out = time.perf_counter() - start
assert returned.tobytes() == given.tobytes()
print(f"bulk {seconds_in:.4f} {seconds_out:.4f}")
