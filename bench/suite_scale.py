"""A million disks: the time and memory of the whole command, from file to file."""
import json
import random
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from common import BUILD, ROOT, Json, Row, Settings, output_of, run_parts
from sheets import blocked_lattice, sheet
from verify import verified

MILLION = 1_000_000


@dataclass(frozen=True)
class Cost:
    added: int
    moved: int
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"added {self.added:,}, moved {self.moved:,}, in {self.seconds:.2f} s and {self.megabytes:.0f} MB"


def measure(settings: Settings, instance: Json, moves: int, *words: object) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        given, written = Path(folder, "in.json"), Path(folder, "out.json")
        given.write_text(json.dumps(instance), encoding="utf-8")
        printed, _ = output_of([sys.executable, ROOT / "bench" / "usage.py", BUILD / "repack", "solve", given,
                                "--moves", moves, *words, "--threads", settings.threads, "--time-limit", 30,
                                "-o", written], statuses=(0, 3))
        seconds, peak = map(float, printed.split())
        return Cost(*verified(settings, instance, json.loads(written.read_bytes()), moves), seconds, peak / 1e6)


def blockers(settings: Settings) -> Iterator[Row]:
    def cost(count: int) -> Cost:
        return measure(settings, blocked_lattice(1000 * count, count, random.Random(1)), count, "--add", 2 * count)

    small, large = cost(100), cost(1000)
    yield Row("1,000,000 disks with 1,000 blockers, add 2,000", str(large), large.added == 2000)
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    yield Row("The same against a tenth of the size",
              f"{time:.1f} times the time, {memory:.1f} times the memory; the tenth {small}", small.added == 200)


def empty_sheet(settings: Settings) -> Iterator[Row]:
    cost = measure(settings, sheet(931.5, 931.5), 0, "--add", MILLION)
    yield Row("An empty sheet of 931.5 x 931.5, add 1,000,000", str(cost), cost.added == MILLION)


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, blockers, empty_sheet)
