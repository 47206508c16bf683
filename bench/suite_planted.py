"""No false proof in a million planted instances: the test of tests/proof/planted_test.cpp, at length."""
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import BUILD, BenchError, Json, Row, Settings

INSTANCES = 1_000_000
BATCH = 10_000


def run_test(first: int) -> Counter[str]:
    """The tally of one batch, from the test's entry in GoogleTest's report."""
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.json")
        done = subprocess.run([str(BUILD / "proof_test"), "--gtest_filter=Planted.NoBoundCutsOffTheHiddenLayout",
                               f"--gtest_output=json:{report}"], capture_output=True, encoding="utf-8",
                              env={**os.environ, "REPACK_PLANTED_COUNT": str(BATCH),
                                   "REPACK_PLANTED_FIRST": str(first)})
        if done.returncode != 0:
            print(done.stdout, done.stderr, file=sys.stderr, flush=True)
        entry: Json = json.loads(report.read_bytes())["testsuites"][0]["testsuite"][0] if report.exists() else {}
    if "instances" not in entry:
        raise BenchError(f"proof_test ended with status {done.returncode} and no tally, from seed {first}")
    numbers = {name: int(value) for name, value in entry.items() if str(value).isdigit()}
    return Counter({**numbers, "failed": int(done.returncode != 0)})


def rows(settings: Settings) -> Iterator[Row]:
    if not settings.wants("planted"):
        return
    with ThreadPoolExecutor(settings.threads) as pool:
        tally = sum(pool.map(run_test, range(0, INSTANCES, BATCH * settings.every)), Counter[str]())
    yield Row("False proofs", f"{tally['false_proofs']} in {tally['instances']:,}", tally["false_proofs"] == 0)
    yield Row("`exact` and `color-coding` both finish", f"{tally['disagreements']} disagree of {tally['compared']:,}",
              tally["disagreements"] == 0)
    # The test also fails if it proves too little, or tries too few of a kind.
    yield Row("Batches in which the test fails", str(tally["failed"]), tally["failed"] == 0)
    for case, name in [("Ended in a proof", "proved"), ("Ended in a proof, with moves", "proved_with_moves"),
                       ("A bound met the planted count", "tight"), ("Tents were tried", "tents"),
                       ("Tents met the planted count", "tents_tight"), ("The bound for strips was tried", "strips")]:
        yield Row(case, f"{tally[name]:,}")
    for case, name in [("With locked disks", "with_locks"), ("With an outline, keep-outs or a rim", "with_shape"),
                       ("With tolerance 0", "with_tolerance_0"),
                       ("With a tolerance over 1% of the diameter", "with_large_tolerance"),
                       ("With an origin over a million diameters away", "with_far_origin")]:
        yield Row(case, f"{tally[name]:,}", tally[name] >= tally["instances"] // 10)
