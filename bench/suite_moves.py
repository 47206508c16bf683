"""The fewest moves found, against the proven lower bound."""
import json
import random
import re
from collections.abc import Iterator
from typing import Optional

from common import BenchError, Json, Row, Settings, run_parts, skipped, solve
from sheets import scattered, sheet
from verify import verified

LIMIT = 5


def fewest(settings: Settings, name: str, instance: Json, add: int, planted: Optional[int] = None) -> Row:
    answer = solve(settings, instance, LIMIT, "--add", add, "--minimize-moves")
    added, moved = verified(settings, instance, answer.layout)
    bound = answer.result["moved_lower_bound"]
    if (added == add and bound > moved) or (planted is not None and bound > planted):
        raise BenchError(f"a false proof: {name} is said to need {bound} moves")
    found = f"{moved} moved, gap {moved - bound}" if added == add else f"only {added} added"
    return Row(f"{name}, add {add}",
               f"a layout in {LIMIT} s" + ("" if planted is None else f", with at most the {planted} planted moves"),
               f"{found}; lower bound {bound}; {answer.status} in {answer.seconds:.2f} s",
               added == add and (planted is None or moved <= planted))


def crowded(settings: Settings) -> Iterator[Row]:
    assert settings.shared
    folder = settings.shared / "cases"
    cases = re.findall(r"`(crowded-\d+)\.json` \| `--add (\d+) --moves (\d+)`",
                       (folder / "README.md").read_text(encoding="utf-8"))
    if not cases:
        raise BenchError(f"{folder}/README.md lists no crowded cases")
    for name, add, planted in cases:
        yield fewest(settings, f"`{name}`", json.loads((folder / f"{name}.json").read_bytes()), int(add), int(planted))


def loose(settings: Settings) -> Iterator[Row]:
    for seed, (side, disks, add) in enumerate([(6, 19, 7), (8, 36, 12), (12, 85, 25), (20, 240, 60)], 1):
        yield fewest(settings, f"{disks} scattered in {side} x {side}",
                     sheet(side, side, scattered(side, side, disks, random.Random(seed))), add)


def rows(settings: Settings) -> Iterator[Row]:
    if settings.shared:
        yield from run_parts(settings, crowded, loose)
    else:
        yield skipped("Fewest moves")
