"""The time to prove the optimum of the sheets that repack-reduce makes."""
import json
import random
import runpy
from collections.abc import Iterator

from common import BUILD, ROOT, Row, Settings, output_of, run_parts, solve

LIMIT = 60

graphs = runpy.run_path(str(ROOT / "tests" / "cli" / "graphs.py"))


def prove(settings: Settings, edges: list[tuple[int, int]]) -> tuple[int, int, float]:
    """The proven independence number, or -1; the given disks; and the seconds."""
    instance = json.loads(output_of([BUILD / "repack-reduce", "-"], graphs["as_text"](edges))[0])
    answer = solve(settings, instance, LIMIT)
    number = answer.result["added"] - instance["reduction"]["offset"] if answer.status == "optimal" else -1
    return number, len(instance["disks"]), answer.seconds


def small(settings: Settings) -> Iterator[Row]:
    randoms = [graphs["random_cubic"](6 + seed % 4 * 2, random.Random(seed)) for seed in range(40)]
    for name, cases in [("K4", [graphs["K4"]]), ("The prism", [graphs["PRISM"]]), ("The cube", [graphs["CUBE"]]),
                        ("40 random planar cubic graphs of 6 to 12 vertices", randoms)]:
        numbers, disks, seconds = zip(*(prove(settings, edges) for edges in cases))
        right = sum(number == graphs["independence_number"](edges) for number, edges in zip(numbers, cases))
        yield Row(name, f"{right} of {len(cases)} `optimal`, as brute force has it; "
                  f"up to {max(disks):,} disks and {max(seconds):.2f} s", right == len(cases))


def large(settings: Settings) -> Iterator[Row]:
    for vertices in [40, 80, 120]:
        number, disks, seconds = prove(settings, graphs["random_cubic"](vertices, random.Random(1)))
        yield Row(f"A random planar cubic graph of {vertices} vertices",
                  f"{disks:,} disks; {'`optimal`' if number >= 0 else 'no proof'} in {seconds:.1f} s")


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, small, large)
