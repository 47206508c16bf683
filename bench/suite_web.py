"""WebAssembly against one native thread, and how the web page keeps up with 10,000 disks."""
import json
import re
import statistics
from collections.abc import Iterator
from dataclasses import replace

from common import ROOT, Json, Row, Settings, ask, output_of, run_parts, skipped, solve

Question = tuple[Json, Json]  # An instance, and the options of the npm package.

SEEDS = 6
CAP_SECONDS = 2
WORK = 1_000_000


def square(side: float) -> Json:
    return {"width": side, "height": side, "diameter": 1}


def flags_of(options: Json) -> Iterator[object]:
    for name, value in options.items():
        if name == "parts":
            yield from (word for part in value for word in ("--part", f"{part['diameter']}:{part['wanted']}"))
        elif name != "timeLimit":
            yield from ("--" + re.sub("([A-Z])", r"-\1", name).lower(), value)


def compare(name: str, settings: Settings, questions: list[Question]) -> Row:
    """The geometric mean of the ratios of times. A run that meets the time limit counts with that time."""
    one_thread = replace(settings, threads=1)
    native = [solve(one_thread, instance, options["timeLimit"], *flags_of(options)).result["seconds"]
              for instance, options in questions]
    text = json.dumps([{"instance": instance, "options": options} for instance, options in questions])
    wasm = [result["seconds"] for result in json.loads(output_of(["node", ROOT / "bench/js/timed.mjs"], text)[0])]
    ratio = statistics.geometric_mean(slow / fast for slow, fast in zip(wasm, native))
    return Row(f"{name}: {len(questions)} runs",
               f"{ratio:.2f} times the native time; {sum(wasm):.1f} s against {sum(native):.1f} s in all")


def search(settings: Settings) -> Iterator[Row]:
    """The time to pack the sheet that a short native fit has found.

    Equal work would be no fair measure here, as the search counts its work by the width of its vectors.
    """
    def tight(shape: str, slack: float, order: Json, *words: object) -> list[Question]:
        found = ask(settings, 60, ["fit", "--shape", shape, *words, "--work-limit", WORK // 4, "--seed", 1000]).layout
        sheet = {**square(found["width"] * (1 + slack)), "round": shape == "round"}
        return [(sheet, {**order, "method": "search", "seed": settings.seed + seed, "timeLimit": CAP_SECONDS})
                for seed in range(SEEDS)]

    for name, counts in ("30 to 100 disks", range(30, 101, 10)), ("150 to 450 disks", range(150, 451, 100)):
        yield compare(f"Search, {name}", settings, [
            question for count in counts for shape in ("square", "round")
            for question in tight(shape, 2e-4, {"add": count}, "--count", count, "--diameter", 1)])
    orders = [{"parts": [{"diameter": size, "wanted": each} for size in (1, 1.5, 2.3)]} for each in range(5, 13)]
    yield compare("Search, three sizes", settings,
                  [question for order in orders for question in tight("round", 1e-2, order, *flags_of(order))])


def proofs(settings: Settings) -> Iterator[Row]:
    """Proofs count their work alike on every processor, so the same work is the same progress."""
    exact = {"method": "exact", "workLimit": WORK, "timeLimit": 600}
    tray = json.loads((ROOT / "examples/tray.json").read_text(encoding="utf-8"))
    yield compare("Proof, empty squares", settings, [(square(side), exact) for side in (5.55, 5.7, 5.85)])
    yield compare("Proof, a tray with moves", settings, [(tray, {**exact, "moves": moves}) for moves in (5, 8, 12)])


def page(_: Settings) -> Iterator[Row]:
    times = json.loads(output_of(["node", ROOT / "bench/js/frames.mjs"])[0])
    yield Row("From opening the page to its first answer", f"{times['opening']:.0f} ms")
    yield Row("10,000 disks: a frame of panning; of zooming", f"{times['pan']:.0f} ms; {times['zoom']:.0f} ms")
    yield Row("10,000 disks: from a move to its overlap being shown", f"{times['overlap']:.0f} ms")


def rows(settings: Settings) -> Iterator[Row]:
    if (ROOT / "dist/repack.html").exists():
        yield from run_parts(settings, search, proofs, page)
    else:
        yield skipped("WebAssembly", "scripts/web")
