"""How soon a call returns: on an easy tray, after a cancel, and at its time limit. latency.cpp takes the times."""
import json
import math
import random
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from common import BUILD, Json, Row, Settings, output_of, run_parts
from sheets import blocked_lattice, hexagonal_rows, scattered, sheet, square_rows


@dataclass(frozen=True)
class Job:
    name: str
    instance: Json
    question: str  # As latency.cpp names them.
    count: int = 0


def long_jobs() -> list[Job]:
    """None of these ends by itself within a second."""
    tray_of_240 = sheet(20, 20, scattered(20, 20, 240, random.Random(1)))
    return [Job("an empty sheet for 100", sheet(9.8, 9.7), "most"),
            Job("an empty sheet for 2,500", sheet(47.3, 46.6), "most"),
            Job("an empty sheet for 10,000", sheet(93.7, 93.4), "most"),
            Job("few-move repacking of 240", tray_of_240, "fewest", 90),
            Job("bounds for 60 moves among 240", tray_of_240, "bound", 60),
            Job("a proof for 50 in a square", sheet(6.95, 6.95), "prove", 50),
            Job("`fit` of 150", sheet(1, 1), "fit", 150),
            Job("`fit` of 1,000", sheet(1, 1), "fit", 1000)]


def timed(settings: Settings, job: Job, measure: str, values: list[float]) -> list[float]:
    """Seconds for each value. A run that ended by itself, before its cancel or its limit, is left out."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "in.json")
        path.write_text(json.dumps(job.instance), encoding="utf-8")
        printed, _ = output_of([BUILD / "bench_latency", path, job.question, job.count, settings.threads, measure],
                               " ".join(map(str, values)))
    stop = {"call": ("found", "proved"), "cancel": ("cancelled",), "limit": ("time_limit",)}[measure]
    return [float(seconds) for reason, seconds in map(str.split, printed.splitlines()) if reason in stop]


def tray(settings: Settings) -> Iterator[Row]:
    calls = 1000
    for name, width, height, centres in [("square rows", 11.55, 10.5, square_rows(11, 10, 1.05)[:101]),
                                         ("touching hexagonal rows", 11, 8.8, hexagonal_rows(11, 10)[:101])]:
        del centres[47]
        times = sorted(timed(settings, Job(name, sheet(width, height, centres), "add", 1), "call", [10] * calls))
        title = f"Add 1 to a tray of 100 in {name}, {calls:,} calls"
        if len(times) < calls:
            yield Row(title, f"only {len(times)} calls found the place", False)
            continue
        high = times[math.ceil(0.99 * calls) - 1]
        yield Row(title, f"median {1000 * median(times):.3f} ms; 99th percentile {1000 * high:.3f} ms")


def cancel_delays(settings: Settings, job: Job, trials: int, latest: float) -> str:
    chance = random.Random(1)
    # One moment in each equal stretch, so that the start of a run is tried too.
    delays = timed(settings, job, "cancel", [(trial + chance.random()) * latest / trials for trial in range(trials)])
    if not delays:
        return "every run ended before its cancel"
    return (f"median {1000 * median(delays):.1f} ms; worst {1000 * max(delays):.1f} ms, of {len(delays)} cancels "
            f"in the first {latest:g} s")


def cancel(settings: Settings) -> Iterator[Row]:
    for job in long_jobs():
        yield Row(f"Cancel {job.name}", cancel_delays(settings, job, 12, 0.4))


def million(settings: Settings) -> Iterator[Row]:
    job = Job("repacking of 1,000,000", blocked_lattice(1_000_000, 1000, random.Random(1)), "fewest", 2000)
    yield Row(f"Cancel {job.name}", cancel_delays(settings, job, 4, 2))


def limits(settings: Settings) -> Iterator[Row]:
    given = [0.01, 0.1, 0.6]
    for job in long_jobs():
        times = timed(settings, job, "limit", given)
        title = f"Limits of {', '.join(map(str, given))} s on {job.name}"
        if len(times) < len(given):
            yield Row(title, "a run ended before its limit", False)
        else:
            yield Row(title, ", ".join(f"{seconds:.3f}" for seconds in times) + " s",
                      all(seconds <= 1.05 * limit + 0.05 for seconds, limit in zip(times, given)))


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, tray, cancel, million, limits)
