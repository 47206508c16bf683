"""What the suites share: their settings, running the command, and the table."""
import json
import subprocess
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build"

Json = dict[str, Any]


class BenchError(Exception):
    """Something could not be measured, which is not the same as a missed target."""


@dataclass(frozen=True)
class Settings:
    shared: Optional[Path]
    threads: int
    only: str

    def wants(self, part: str) -> bool:
        return self.only in part


@dataclass(frozen=True)
class Row:
    case: str
    target: str
    measured: str
    met: Optional[bool]  # None if skipped.


def skipped(case: str) -> Row:
    return Row(case, "", "needs `--shared DIR`", None)


def print_table(title: str, rows: Iterable[Row]) -> list[Row]:
    """Prints each row as soon as it is measured, and returns them all."""
    print(f"\n## {title}\n\n| case | target | measured | |\n|---|---|---|---|", flush=True)
    printed = []
    for row in rows:
        verdict = {True: "met", False: "**missed**", None: "skipped"}[row.met]
        print(f"| {row.case} | {row.target} | {row.measured} | {verdict} |", flush=True)
        printed.append(row)
    return printed


@dataclass(frozen=True)
class Answer:
    result: Json
    seconds: float  # Of the whole command, with reading and writing.

    @property
    def status(self) -> str:
        return str(self.result["status"])


def solve(settings: Settings, instance: Json, time_limit: float, *words: object) -> Answer:
    command = [str(BUILD / "repack"), "solve", "-", "--json", "--threads", str(settings.threads),
               "--time-limit", str(time_limit), *map(str, words)]
    text = json.dumps(instance)
    start = time.perf_counter()
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    seconds = time.perf_counter() - start
    if done.returncode not in (0, 1, 3):
        raise BenchError(f"{' '.join(command)} ended with status {done.returncode}: {done.stderr.strip()}")
    return Answer(json.loads(done.stdout)["result"], seconds)
