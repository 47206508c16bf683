"""Attempts to match a record, by repack and by solvers with the baseline's interface."""
from dataclasses import dataclass
from pathlib import Path

import records
from common import BenchError, Peer, Settings, output_of, solve
from sheets import sheet
from verify import verified

SLACK = 1e-6


@dataclass(frozen=True)
class Case:
    """A record's sheet for disks of diameter 1, enlarged by the slack."""
    name: str
    disks: int
    width: float
    height: float


@dataclass(frozen=True)
class Attempt:
    hit: bool
    seconds: float  # By the solver's own clock.


def enlarged(name: str, disks: int, height: float, radius: float) -> Case:
    scale = (1 + SLACK) / (2 * radius)
    return Case(name, disks, scale, scale * height)


def squares(shared: Path, first: int, last: int) -> list[Case]:
    radii = records.square_radii(shared)
    return [enlarged(str(disks), disks, 1, radii[disks]) for disks in range(first, last + 1)]


def rectangles(shared: Path) -> list[Case]:
    return [enlarged(f"{disks} in 1 x {height:g}", disks, height, radius)
            for disks, height, radius in records.hard_rectangles(shared)]


def attempt(settings: Settings, case: Case, limit: float, seed: int) -> Attempt:
    instance = sheet(case.width, case.height)
    answer = solve(settings, instance, limit, "--add", case.disks, "--seed", seed)
    if answer.status == "infeasible":
        raise BenchError(f"a false proof: the record of {case.name} is called infeasible")
    added, _ = verified(settings, instance, answer.layout)
    seconds = answer.result["seconds"]
    return Attempt(added == case.disks and seconds <= limit, seconds)


def peer_attempt(peer: Peer, case: Case, limit: float, seed: int) -> Attempt:
    """A peer prints no layout, so it is taken at its word."""
    printed, _ = output_of([*peer.command, case.disks, case.width, case.height, limit, seed])
    try:
        verdict, seconds = printed.split()[:2]
        return Attempt({"found": True, "missed": False}[verdict] and float(seconds) <= limit, float(seconds))
    except (KeyError, ValueError) as error:
        raise BenchError(f"{peer.name} printed {printed!r}, not `found` or `missed` and its seconds") from error
