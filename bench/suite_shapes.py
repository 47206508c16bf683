"""Large and narrow sheets, and what a shape costs beside the plain rectangle."""
import math
from collections.abc import Iterator

from common import Json, Row, Settings, beside, run_parts, solve
from sheets import sheet, turned

LIMIT = 5
SEEDS = [1, 2, 3]


def plates(settings: Settings) -> Iterator[Row]:
    width, height = 60.2, 41.3
    for name, instance in [
        ("60.2 x 41.3", sheet(width, height)),
        ("The same with a speck in a corner", {**sheet(width, height), "keep_out": [{"circle": [0.02, 0.02, 0.01]}]}),
        ("The same turned, as an outline", turned([(0, 0), (width, 0), (width, height), (0, height)], [], 0.5)),
        ("2 x 164", sheet(2, 164)),
    ]:
        yield Row(f"{name}, in {LIMIT} s, by seed", beside([
            ", ".join(str(solve(build, instance, LIMIT, "--seed", seed).result["added"]) for seed in SEEDS)
            for build in settings.builds()]))


def remnant(side: float) -> Json:
    """Not convex, with a hole and a clamp."""
    def scaled(*corners: tuple[float, float]) -> list[list[float]]:
        return [[side * x, side * y] for x, y in corners]
    return {**sheet(side, side), "outline": scaled((0, 0), (1, 0), (1, 0.4), (0.6, 0.5), (0.45, 1), (0, 0.9)),
            "keep_out": [{"circle": [0.3 * side, 0.3 * side, 0.08 * side]},
                         {"polygon": scaled((0.7, -0.1), (0.8, -0.1), (0.8, 0.1), (0.7, 0.1))}]}


def remnants(settings: Settings) -> Iterator[Row]:
    for side in [12, 40, 120, 1100]:
        results = [solve(build, remnant(side), LIMIT).result for build in settings.builds()]
        yield Row(f"A remnant of {side} diameters, in {LIMIT} s",
                  beside([f"{result['added']:,} of at most {result['added_upper_bound']:,}"
                          for result in results]))
    shaped, plain = (solve(settings, instance, LIMIT, "--add", 900_000).seconds
                     for instance in (remnant(1100), sheet(1100, 1100)))
    yield Row("900,000 disks on that remnant against its rectangle", f"{shaped / plain:.1f} times the time")


def rounded(side: float, radius: float) -> Json:
    quarter, far = math.tan(math.pi / 8), side - radius
    return {**sheet(side, side), "boundary": [[radius, 0], [far, 0, quarter], [side, radius], [side, far, quarter],
                                              [far, side], [radius, side, quarter], [0, far], [0, radius, quarter]]}


def in_lines(side: float, radius: float, steps: int) -> Json:
    """The same tray, with each arc drawn as so many lines."""
    centres = [(side - radius, radius), (side - radius, side - radius), (radius, side - radius), (radius, radius)]
    return {**sheet(side, side), "outline": [
        [x + radius * math.sin(angle), y - radius * math.cos(angle)] for i, (x, y) in enumerate(centres)
        for angle in (math.pi / 2 * (i + step / steps) for step in range(steps + 1))]}


def curves(settings: Settings) -> Iterator[Row]:
    """How much a short run leaves to a long one."""
    side, brief = 14.3, 0.2
    ring = {**sheet(side, side), "round": True, "keep_out": [{"circle": [side / 2, side / 2, side / 6]}]}
    for name, instance in [(f"A square of {side}", sheet(side, side)), ("With round corners", rounded(side, 3)),
                           ("With 1,000 lines for those arcs", in_lines(side, 3, 250)), ("A ring as wide", ring)]:
        first, last = (solve(settings, instance, limit).result["added"] for limit in (brief, LIMIT))
        yield Row(name, f"{first} in {brief} s, {last} in {LIMIT} s")


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, plates, remnants, curves)
