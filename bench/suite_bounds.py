"""How near the bounds come where no proof ends: on shaped sheets, turned rectangles and strips."""
import statistics
from collections.abc import Iterator

import hits
from common import Json, Row, Settings, beside, run_parts, skipped, solve
from sheets import sheet, turned

LIMIT = 5


def found_and_bound(settings: Settings, instance: Json) -> str:
    results = [solve(build, instance, LIMIT).result for build in settings.builds()]
    return beside([f"{result['added']:,} of at most {result['added_upper_bound']:,}" for result in results])


def polygons(settings: Settings) -> Iterator[Row]:
    if not settings.shared:
        yield skipped("Polygons")
        return
    cases = [case for case in hits.polygons(settings.shared, settings.seed) if case.disks == 100][::settings.every]
    figures = []
    for build in settings.builds():
        bounds = [solve(build, case.instance, LIMIT).result["added_upper_bound"] for case in cases]
        figures.append(f"{statistics.mean(bounds):.1f} on average; {min(bounds)} to {max(bounds)}")
    yield Row(f"The bound on {len(cases)} polygons that just hold 100, in {LIMIT} s", beside(figures))


def rectangles(settings: Settings) -> Iterator[Row]:
    for width, height in [(4, 4), (5.3, 3.7), (20, 3.3), (30, 24), (2, 164), (2.2, 60)]:
        corners = [(0, 0), (width, 0), (width, height), (0, height)]
        for name, instance in [("upright", sheet(width, height)), ("turned", turned(corners, [], 0.5))]:
            yield Row(f"{width} x {height}, {name}, in {LIMIT} s", found_and_bound(settings, instance))


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, polygons, rectangles)
