"""Which bounds get certificates, how large those are, and how long they take to write and to check."""
import json
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import records
from common import Json, Row, Settings, output_of, run_parts, skipped, solve
from sheets import sheet
from suite_moves import LIMIT, part_filled_cases

PATIENCE = 120


@dataclass(frozen=True)
class Trial:
    name: str
    above: int  # How far the certified bound is above that of the run that wrote it.
    verified: bool
    megabytes: float
    # These are the seconds of whole commands.
    solving: float
    with_certificate: float
    checking: float


def trial(settings: Settings, name: str, instance: Json, limit: float, *words: object) -> Trial:
    plain = solve(settings, instance, limit, *words)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "certificate.json"
        answer = solve(settings, instance, limit, *words, "--certificate", file)
        printed, checking = output_of([settings.command.with_name("repack-verify"), file], statuses=(0, 1))
        above = json.loads(file.read_bytes())["claim"]["added_at_most"] - answer.result["added_upper_bound"]
        return Trial(name, above, "\nVerified:" in printed, file.stat().st_size / 1e6, plain.seconds, answer.seconds,
                     checking)


def summary(case: str, trials: Iterable[Trial]) -> Iterator[Row]:
    runs = list(trials)
    weaker = [f"{run.name} by {run.above}" for run in runs if run.above > 0]
    failed = [run.name for run in runs if not run.verified]
    yield Row(f"{case}: verified", f"{len(runs) - len(failed)} of {len(runs)}" + "".join(f"; not {n}" for n in failed),
              not failed)
    yield Row(f"{case}: weaker than the run's bound", ", ".join(weaker) or "none")
    largest = max(runs, key=lambda run: run.megabytes)
    yield Row(f"{case}: the largest file", f"{largest.megabytes:.2f} MB ({largest.name})")
    yield Row(f"{case}: in all", f"solving {sum(run.solving for run in runs):.1f} s, with certificates "
                                 f"{sum(run.with_certificate for run in runs):.1f} s, "
                                 f"checking {sum(run.checking for run in runs):.1f} s")
    slowest = sorted(runs, key=lambda run: -run.checking / run.solving)[:3]
    yield Row(f"{case}: checking against solving without a certificate, at worst",
              "; ".join(f"{run.checking / run.solving:.1f} times ({run.name})" for run in slowest))


def too_small(settings: Settings, shape: str, most: int) -> Iterator[Row]:
    assert settings.shared
    radii = records.radii(settings.shared, shape)
    side = 0.99 * (2 if shape == "circle" else 1)
    return summary(f"A {shape} 1% too small, n = 1 to {most}", (
        trial(settings, f"n = {disks}", {**sheet(side, side, diameter=2 * radii[disks]), "round": shape == "circle"},
              PATIENCE, "--add", disks) for disks in range(1, most + 1)))


def squares(settings: Settings) -> Iterator[Row]:
    return too_small(settings, "square", 30)


def circles(settings: Settings) -> Iterator[Row]:
    return too_small(settings, "circle", 19)


def published(settings: Settings) -> Iterator[Row]:
    assert settings.shared
    return summary("Published packings to n = 400, add 1 in 4 moves", (
        trial(settings, f"n = {len(packing['disks'])}", packing, PATIENCE, "--add", 1, "--moves", 4)
        for packing in records.packings(settings.shared, 1e-6)))


def part_filled(settings: Settings) -> Iterator[Row]:
    assert settings.shared
    folder = settings.shared / "cases"
    return summary(f"Part-filled sheets, in {LIMIT} s", (
        trial(settings, f"`{name}` with {moves} moves", json.loads((folder / f"{name}.json").read_bytes()), LIMIT,
              "--moves", moves) for name, moves, _ in part_filled_cases(folder)))


def rows(settings: Settings) -> Iterator[Row]:
    if not settings.shared:
        return iter([skipped("Certificates")])
    return run_parts(settings, squares, circles, published, part_filled)
