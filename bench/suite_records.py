"""How often a best-known packing is matched within 5 s, beside other solvers."""
import math
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import hits
from chart import Axis, chart
from common import Row, Settings, information, skipped
from hits import Attempt, Case
from sheets import Point

LIMIT = 5
SEED = 1

Attempts = dict[Case, Attempt]


def every(step: int, cases: list[Case]) -> list[Case]:
    """Every so many, from the middle of the first stride, so that the sample leans to neither end."""
    return cases[(min(step, len(cases)) - 1) // 2::step]


def rate(attempts: Attempts, cases: list[Case]) -> str:
    found = sum(attempts[case].hit for case in cases)
    return f"{found} of {len(cases)} ({found / len(cases):.0%})"


def hit_curve(attempts: list[Attempt]) -> list[Point]:
    times = sorted(attempt.seconds for attempt in attempts if attempt.hit)
    steps = [(seconds, (earlier + rise) / len(attempts)) for earlier, seconds in enumerate(times) for rise in (0, 1)]
    return [(0, 0), *steps, (LIMIT, len(times) / len(attempts))]


def draw(folder: Path, solvers: dict[str, Attempts], threads: int) -> None:
    """The hit rate is drawn over the cases that every solver ran."""
    names = {name: f"{name}, {threads} threads" if name == "repack" and threads > 1 else f"{name}, 1 thread"
             for name in solvers}
    common = [case for case in solvers["repack"] if all(case in attempts for attempts in solvers.values())]
    times = {0.001: "0.001", 0.01: "0.01", 0.1: "0.1", 1: "1", LIMIT: str(LIMIT)}
    missed = 3 * LIMIT
    last = 50 * math.ceil(max(case.disks for case in solvers["repack"]) / 50)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "hit-rate.svg").write_text(chart(
        f"Records matched against time, on the same {len(common)} cases", Axis("seconds", times, True),
        Axis("cases hit", {fifth / 5: f"{fifth / 5:.0%}" for fifth in range(6)}),
        {names[name]: hit_curve([attempts[case] for case in common]) for name, attempts in solvers.items()},
        joined=True), encoding="utf-8")
    (folder / "time-to-hit.svg").write_text(chart(
        "Time to match a record", Axis("disks", {disks: str(disks) for disks in range(0, last + 1, 50)}),
        Axis("seconds", {**times, missed: "missed"}, True),
        {names[name]: [(case.disks, attempt.seconds if attempt.hit else missed) for case, attempt in attempts.items()]
         for name, attempts in solvers.items()}, joined=False), encoding="utf-8")


def rows(settings: Settings) -> Iterator[Row]:
    if not settings.shared:
        yield skipped("Records")
        return
    peers = ([settings.baseline] if settings.baseline else []) + settings.peers
    ours: Attempts = {}
    theirs: dict[str, Attempts] = {peer.name: {} for peer in peers}
    for part, title, percent, group in [
        ("squares_100", "Squares, n = 1 to 100", 100, hits.squares(settings.shared, 1, 100)),
        ("squares_200", "Squares, n = 101 to 200", 90, hits.squares(settings.shared, 101, 200)),
        ("squares_400", "Squares, n = 201 to 400", 60, hits.squares(settings.shared, 201, 400)),
        ("rectangles", "Moki&Julio rectangles, n > 70", 95, hits.rectangles(settings.shared)),
    ]:
        if not settings.wants(part):
            continue
        cases = every(settings.every, group)
        sample = every(settings.sample, group) if peers else []
        for case in dict.fromkeys(cases + sample):
            ours[case] = hits.attempt(settings, case, LIMIT, SEED)
        misses = [case.name for case in cases if not ours[case].hit]
        yield Row(title + (f", 1 case in {settings.every}" if settings.every > 1 else ""),
                  f"{percent}% within {LIMIT} s",
                  rate(ours, cases) + (f"; missed: {', '.join(misses)}" if misses else ""),
                  100 * (len(cases) - len(misses)) >= percent * len(cases))
        for peer in peers:
            with ThreadPoolExecutor(settings.threads) as pool:
                theirs[peer.name].update(zip(sample, pool.map(lambda case: hits.peer_attempt(peer, case, LIMIT, SEED),
                                                              sample)))
            yield information(f"{title}, 1 case in {settings.sample}, beside {peer.name} on one core",
                              f"repack {rate(ours, sample)}; {peer.name} {rate(theirs[peer.name], sample)}")
    if settings.plots and ours:
        draw(settings.plots, {"repack": ours, **theirs}, settings.threads)
