"""How far proofs reach, and how fast."""
import math
import random
from collections.abc import Iterable, Iterator

import records
from common import Answer, Json, Row, Settings, run_parts, skipped, solve
from sheets import ROW_HEIGHT, channel, hexagonal_rows, scattered, sheet, square_rows
from strips import Strip

# A run's name, its answer, and whether that is the right one.
Outcome = tuple[str, Answer, bool]


def all_within(case: str, wanted: str, seconds: float, outcomes: Iterable[Outcome]) -> Row:
    """One row for many runs. One that is not right is a fault if it claims a proof."""
    runs = list(outcomes)
    others = [f"{name} ({answer.status}, {answer.seconds:.1f} s)" for name, answer, right in runs
              if not right or answer.seconds > seconds]
    name, slowest, _ = max(runs, key=lambda run: run[1].seconds)
    detail = "not " + "; ".join(others) if others else f"slowest {slowest.seconds:.2f} s ({name})"
    return Row(f"{case}: {wanted} within {seconds:g} s", f"{len(runs) - len(others)} of {len(runs)}; {detail}",
               all(right or answer.result["stop"] != "proved" for _, answer, right in runs))


def strip_rows(settings: Settings, method: str, sizes: list[int], budgets: list[int], seconds: float) -> Iterator[Row]:
    most: list[Outcome] = []
    fewest: list[Outcome] = []
    for disks in sizes:
        # Narrow gaps take long runs of moves to gain a disk; wide ones give many holes.
        for seed, widest_gap in enumerate([0.3, 0.6, 0.9, 1.3, 2.0] * 2):
            strip = Strip(disks, widest_gap, random.Random(100 * disks + seed))
            for moves in budgets:
                name = f"n = {disks}, seed {seed}, H = {moves}"
                add = strip.most_added(moves)
                answer = solve(settings, strip.instance(), seconds, "--method", method, "--moves", moves)
                most.append((name, answer, answer.status == "optimal" and answer.result["added"] == add))
                answer = solve(settings, strip.instance(), seconds, "--method", method, "--add", add,
                               "--minimize-moves")
                fewest.append((name, answer,
                               answer.status == "optimal" and answer.result["moved"] == strip.fewest_moved(add)))
    for question, outcomes in [("most added", most), ("fewest moved", fewest)]:
        yield all_within(f"Strips to n = {max(sizes)} and H = {max(budgets)}, {question}, `{method}`",
                         "`optimal` at the closed form", seconds, outcomes)


def strips(settings: Settings) -> Iterator[Row]:
    yield from strip_rows(settings, "auto", [8, 20, 30, 40], list(range(7)), 1)
    for method in ["exact", "color-coding"]:
        yield from strip_rows(settings, method, [12], [2], 3)


def empty_sheets(settings: Settings, shape: str, most: int) -> Iterator[Row]:
    """Up to `most` disks, in a "square" or a "circle"."""
    if not settings.shared:
        yield skipped(f"A {shape} at and below the best-known size")
        return
    radii = records.radii(settings.shared, shape)
    side = 2 if shape == "circle" else 1

    def ask(disks: int, part: float, method: str = "auto") -> Answer:
        instance = {**sheet(part * side, part * side, diameter=2 * radii[disks]), "round": shape == "circle"}
        return solve(settings, instance, 10, "--add", disks, "--method", method)

    answers = {disks: ask(disks, 0.99) for disks in range(1, most + 1)}
    yield all_within(f"A {shape} 1% too small, n = 1 to {most}", "`infeasible`", 10,
                     ((f"n = {disks}", answer, answer.status == "infeasible") for disks, answer in answers.items()))
    yield Row("Of those, the proofs that take over 1 s",
              ", ".join(f"{disks} in {answer.seconds:.1f} s" for disks, answer in answers.items()
                        if answer.status == "infeasible" and answer.seconds > 1) or "none")
    # Search alone would often find the packing before a false proof could show.
    for method in ["auto", "exact"]:
        statuses = [ask(disks, 1, method).status for disks in range(1, most + 1)]
        yield Row(f"A {shape} of the best-known size, n = 1 to {most}, `{method}`",
                  ", ".join(f"{statuses.count(status)} {status}" for status in ["infeasible", "feasible", "unknown"]),
                  "infeasible" not in statuses)


def squares(settings: Settings) -> Iterator[Row]:
    return empty_sheets(settings, "square", 36)


def circles(settings: Settings) -> Iterator[Row]:
    return empty_sheets(settings, "circle", 22)


def one_more(settings: Settings, instance: Json, moves: int) -> Outcome:
    answer = solve(settings, instance, 10, "--add", 1, "--moves", moves)
    return f"n = {len(instance['disks'])}", answer, answer.status == "infeasible"


def published(settings: Settings) -> Iterator[Row]:
    if not settings.shared:
        yield skipped("Published packings")
        return
    packings = records.packings(settings.shared, 1e-6)
    for moves in [2, 5, 6]:
        yield all_within(f"Published packings to n = 400, add 1, H = {moves}", "`infeasible`", 10,
                         (one_more(settings, packing, moves) for packing in packings))


def spread_lattice(disks: int) -> Json:
    spacing = 1 + 1e-6
    columns = math.ceil(math.sqrt(disks * ROW_HEIGHT))
    rows = math.ceil(disks / (columns - 0.5))
    return sheet(spacing * columns, spacing * (1 + (rows - 1) * ROW_HEIGHT), hexagonal_rows(columns, rows, spacing))


def shaken_grid(disks: int) -> Json:
    """No two neighbourhoods are alike, and none has room for two disks in place of one."""
    spacing = 1.1
    side = math.ceil(math.sqrt(disks))
    chance = random.Random(disks)
    return sheet(spacing * side, spacing * side, [(x + chance.uniform(-0.04, 0.04), y + chance.uniform(-0.04, 0.04))
                                                  for x, y in square_rows(side, side, spacing)])


def large(settings: Settings) -> Iterator[Row]:
    for kind, make in [("Hexagonal lattice", spread_lattice), ("Shaken grid", shaken_grid)]:
        instances = [make(disks) for disks in [12_500, 25_000, 50_000, 100_000]]
        runs = [one_more(settings, instance, 1) for instance in instances]
        yield all_within(f"{kind} of 100,000, add 1, H = 1", "`infeasible`", 10, runs[-1:])
        yield Row(f"{kind}, growth", "; ".join(f"{name}: {answer.seconds:.2f} s" for name, answer, _ in runs),
                  all(right for _, _, right in runs))


def long_channel(settings: Settings) -> Iterator[Row]:
    answer = solve(settings, channel(2000), 3)
    added = answer.result["added"]
    yield all_within("The paper's channel at length 2,000", "`optimal`, adding 2,000,", 3,
                     [(f"added {added}", answer, answer.status == "optimal" and added == 2000)])


def epsilon(settings: Settings) -> Iterator[Row]:
    """Each sheet has room for about 2,000 more."""
    for kind, instance in [
        ("a block of hexagonal rows", sheet(60.3, 60.2, hexagonal_rows(60, 35))),
        ("a block of square rows", sheet(60.3, 60.2, square_rows(60, 30))),
        ("an L-shaped rest", sheet(60.3, 60.2, hexagonal_rows(43, 49))),
        ("250 scattered disks", sheet(50.3, 50.2, scattered(50.3, 50.2, 250, random.Random(1)))),
    ]:
        for limit in [5, 60]:
            answer = solve(settings, instance, limit, "--epsilon", 0.1)
            added, bound = answer.result["added"], answer.result["added_upper_bound"]
            stopped = answer.result["stop"] in ("epsilon", "proved")
            yield Row(f"`--epsilon 0.1`, {kind}",
                      f"added {added} of at most {bound} ({added / bound:.3f}) in {answer.seconds:.2f} s",
                      not stopped or added >= 0.9 * bound)
            if stopped:
                break


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, strips, squares, circles, published, large, long_channel, epsilon)
