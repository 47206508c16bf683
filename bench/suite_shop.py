"""Rows, the smallest round sheet, plans and steps: how good, and how soon."""
import json
import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

import records
from common import Row, Settings, ask, run_parts, skipped, solve
from sheets import scattered, sheet
from suite_shapes import remnant


def straight_rows(settings: Settings) -> Iterator[Row]:
    for name, instance in [("10 x 10", sheet(10, 10)), ("A remnant of 12 diameters", remnant(12)),
                           ("A remnant of 115 diameters", remnant(115)),
                           ("100 x 100 about 500 disks", sheet(100, 100, scattered(100, 100, 500, random.Random(1))))]:
        result = solve(settings, instance, 10, "--rows", "any").result
        yield Row(f"{name}, in rows of any direction", f"{result['added']:,} in {result['seconds']:.3f} s")


def smallest(settings: Settings) -> Iterator[Row]:
    if not settings.shared:
        yield skipped("The smallest round sheet")
        return
    radii = records.radii(settings.shared, "circle")
    for disks in [19, 40, 61, 100, 150]:
        width = ask(settings, 2, ["fit", "--count", disks, "--diameter", 1, "--shape", "round"]).layout["width"]
        yield Row(f"The smallest round sheet for {disks}, in 2 s",
                  f"{width * radii[disks] - 1:.0e} above the best known")


def many_sheets(settings: Settings) -> Iterator[Row]:
    limit = 2
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, f"{seed}.json") for seed in range(100)]
        for seed, file in enumerate(files):
            file.write_text(json.dumps(sheet(12, 12, scattered(12, 12, 70, random.Random(seed)))), encoding="utf-8")
        plan = ask(settings, limit, ["plan", *files, "--add", 5000, "--moves", 200, "--stock", "10x10:10",
                                     "--stock", "7x5:4"]).layout["plan"]
    yield Row(f"5,000 disks over 100 part-filled sheets and stock, with a limit of {limit} s",
              f"{plan['seconds']:.3f} s; cost {plan['cost']:g}, of at least {plan['cost_lower_bound']:g}",
              plan["seconds"] <= 1.05 * limit + 0.05)


def many_steps(settings: Settings) -> Iterator[Row]:
    for side in [30, 100]:
        instance = sheet(side, side, scattered(side, side, side * side // 2, random.Random(1)))
        answer = solve(settings, instance, 2, "--moves", "all")
        parks = sum(step["action"] == "park" for step in answer.result["steps"])
        yield Row(f"Steps for {side} x {side}, where all may move, with a limit of 2 s",
                  f"{answer.result['moved']:,} moves, {parks} parks, in {answer.result['seconds']:.2f} s")


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, straight_rows, smallest, many_sheets, many_steps)
