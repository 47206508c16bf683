"""How often a best-known packing is matched within seconds, beside other solvers."""
import math
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import hits
from chart import Axis, chart
from common import Peer, Row, Settings, beside, skipped
from hits import Attempt, Case
from sheets import Point

LIMIT = 5

Attempts = dict[Case, Attempt]


@dataclass(frozen=True)
class Group:
    part: str
    title: str
    limit: float
    cases: list[Case]
    plain: bool = True  # Whether the sheets are rectangles, which is all that a peer is told of.


def groups(shared: Path, seed: int) -> list[Group]:
    return [Group("squares_100", "Squares, n = 1 to 100", 1, hits.squares(shared, 1, 100)),
            Group("squares_200", "Squares, n = 101 to 200", 1, hits.squares(shared, 101, 200)),
            Group("squares_400", "Squares, n = 201 to 400", 1, hits.squares(shared, 201, 400)),
            Group("rectangles", "Moki&Julio rectangles, n > 70", LIMIT, hits.rectangles(shared)),
            Group("round_100", "Round, n = 1 to 100", LIMIT, hits.circles(shared, 1, 100), False),
            Group("round_200", "Round, n = 101 to 200", LIMIT, hits.circles(shared, 101, 200), False),
            Group("round_400", "Round, n = 201 to 400", LIMIT, hits.circles(shared, 201, 400), False),
            Group("polygons", "Polygons, turned", LIMIT, hits.polygons(shared, seed), False)]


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


def summary(attempts: Attempts, cases: list[Case]) -> str:
    misses = [case.name for case in cases if not attempts[case].hit]
    short = max(attempts[case].short for case in cases)
    return rate(attempts, cases) + (f"; at most {short} short; not hit: {', '.join(misses)}" if misses else "")


def beside_peer(settings: Settings, group: Group, peer: Peer, ours: Attempts, theirs: Attempts) -> Row:
    """Both have the whole of `LIMIT`."""
    sample = every(settings.sample, group.cases)
    for case in sample:
        if case not in ours:
            ours[case] = hits.attempt(settings, case, LIMIT, settings.seed)
    with ThreadPoolExecutor(settings.threads) as pool:
        theirs.update(zip(sample, pool.map(lambda case: hits.peer_attempt(peer, case, LIMIT, settings.seed), sample)))
    return Row(f"{group.title}, 1 case in {settings.sample}, within {LIMIT} s, beside {peer.name} on one core",
               f"repack {rate(ours, sample)}; {peer.name} {rate(theirs, sample)}")


def rows(settings: Settings) -> Iterator[Row]:
    if not settings.shared:
        yield skipped("Records")
        return
    peers = ([settings.baseline] if settings.baseline else []) + settings.peers
    sampled: dict[str, Attempts] = {name: {} for name in ["repack", *(peer.name for peer in peers)]}
    for group in groups(settings.shared, settings.seed):
        if not settings.wants(group.part):
            continue
        cases = every(settings.every, group.cases)
        results: list[Attempts] = [{} for _ in settings.builds()]
        for case in cases:  # In turns, so that the machine's drift is the same for both.
            for build, attempts in zip(settings.builds(), results):
                attempts[case] = hits.attempt(build, case, group.limit, settings.seed)
        sample = f", 1 case in {settings.every}" if settings.every > 1 else ""
        yield Row(f"{group.title}{sample}, within {group.limit} s",
                  beside([summary(attempts, cases) for attempts in results]))
        for peer in peers if group.plain else []:
            yield beside_peer(settings, group, peer, sampled["repack"], sampled[peer.name])
    if settings.plots and sampled["repack"]:
        draw(settings.plots, sampled, settings.threads)
