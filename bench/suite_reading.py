"""Reading is linear: the processor time and memory of `repack convert` for a million circles, against a tenth."""
import itertools
import math
import os
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from common import BUILD, BenchError, Row, Settings, run_parts

MILLION = 1_000_000
COLUMNS = 1000
PITCH = 1.1

Maker = Callable[[int], Iterable[str]]


def centres(count: int) -> Iterator[tuple[float, float]]:
    """A grid, in a scrambled order that spares no sort its work."""
    for i in range(count):
        row, column = divmod(i * 7919 % count, COLUMNS)
        yield 1 + PITCH * column, 1 + PITCH * row


def size(count: int) -> tuple[float, float]:
    return 1 + PITCH * COLUMNS, 1 + PITCH * count / COLUMNS


def drawing(count: int, entities: Iterable[str], blocks: str = "", bulge: float = 0) -> Iterator[str]:
    width, height = size(count)
    yield f"0\nSECTION\n2\nBLOCKS\n{blocks}0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n70\n1\n"
    yield from (f"10\n{x}\n20\n{y}\n42\n{bulge}\n" for x, y in [(0, 0), (width, 0), (width, height), (0, height)])
    yield from entities
    yield "0\nENDSEC\n0\nEOF\n"


def circle(x: float, y: float, radius: float = 0.5) -> str:
    return f"0\nCIRCLE\n8\n0\n10\n{x}\n20\n{y}\n30\n0.0\n40\n{radius}\n"


def circles(count: int) -> Iterable[str]:
    return drawing(count, (circle(x, y) for x, y in centres(count)))


def arcs(count: int) -> Iterable[str]:
    return drawing(count, (f"0\nARC\n10\n{x}\n20\n{y}\n40\n0.5\n50\n{start}\n51\n{start + 180}\n"
                           for start in (0, 180) for x, y in centres(count)), bulge=0.01)


def washers(count: int) -> Iterable[str]:
    return drawing(count, (f"0\nINSERT\n2\nW\n10\n{x}\n20\n{y}\n50\n30\n" for x, y in centres(count)),
                   f"0\nBLOCK\n2\nW\n{circle(0, 0)}{circle(0, 0, 0.2)}0\nENDBLK\n")


def star(count: int) -> Iterable[str]:
    spokes = (f"0\nLINE\n10\n9\n20\n9\n11\n{9 + 5 * math.cos(i)}\n21\n{9 + 5 * math.sin(i)}\n" for i in range(count))
    return drawing(count, (text + circle(1, 1) for text in spokes))


def page(count: int, elements: Iterable[str], head: str = "") -> Iterator[str]:
    width, height = size(count)
    yield (f'{head}<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
           f'viewBox="0 0 {width} {height}"><style>.a {{fill: none; stroke: red}}</style>\n'
           f'<rect width="{width}" height="{height}"/><defs><circle id="c" r=".5"/></defs>\n')
    yield from elements
    yield "</svg>\n"


def svg_circles(count: int) -> Iterable[str]:
    return page(count, (f'<circle cx="{x}" cy="{y}" r=".5" class="a"/>\n' for x, y in centres(count)))


def svg_path(count: int) -> Iterator[str]:
    turns = (f"M{x - 0.5} {y}a.5.5 0 101 0 .5.5 0 10-1 0z" for x, y in centres(count))
    return page(count, itertools.chain(['<path d="'], turns, ['"/>']))


def svg_uses(count: int) -> Iterable[str]:
    return page(count, (f'<use href="&c;" x="{x}" y="{y}"/>\n' for x, y in centres(count)),
                '<!DOCTYPE svg [<!ENTITY c "#c">]>')


def cubics(count: int) -> Iterable[str]:
    """A tenth as many disks, for each is a long entity."""
    ring = [p * 1j ** turn / 2 for turn in range(4) for p in (1, 1 + 0.5523j, 0.5523 + 1j)] + [0.5]
    knots = "".join(f"40\n{knot}\n" for knot in [0, *sorted([0, 1, 2, 3, 4] * 3), 4])
    return drawing(count, ("0\nSPLINE\n71\n3\n" + knots +
                           "".join(f"10\n{x + p.real:.4f}\n20\n{y + p.imag:.4f}\n" for p in ring)
                           for x, y in centres(count // 10)))


def dashes(count: int) -> Iterable[str]:
    strokes = (f"0\nLINE\n10\n{x}\n20\n{y}\n11\n{x + 0.3}\n21\n{y + 0.4}\n" for x, y in centres(count))
    return drawing(count, itertools.chain([circle(1, 1)], strokes))


def table(count: int) -> Iterator[str]:
    yield "id,x,y,locked\n"
    yield from (f"D{i},{x},{y},no\n" for i, (x, y) in enumerate(centres(count)))


def cost(words: list[object], disks: int) -> tuple[float, float]:
    """Processor seconds, which other work on the machine changes little, and megabytes."""
    with subprocess.Popen([BUILD / "repack", "convert", *map(str, words)], stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, encoding="utf-8") as process:
        assert process.stdout is not None
        summary = process.stdout.read()
        _, _, usage = os.wait4(process.pid, 0)
    if f"with {disks} disk" not in summary:
        raise BenchError(f"expected {disks} disks, but: {summary}")
    return usage.ru_utime + usage.ru_stime, 1024 * usage.ru_maxrss / 1e6


def measure(case: str, make: Maker, ending: str, disks: Callable[[int], int] = lambda count: count) -> Row:
    costs = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"in.{ending}")
        for count in (MILLION // 10, MILLION):
            with path.open("w", encoding="ascii") as file:
                file.writelines(make(count))
            flags = ["--sheet", "{}x{}".format(*size(count)), "--diameter", "1"] if ending == "csv" else []
            costs.append(cost([path, *flags], disks(count)))
    (small_seconds, small_megabytes), (seconds, megabytes) = costs
    time, memory = seconds / small_seconds, megabytes / small_megabytes
    return Row(case, f"{seconds:.2f} s and {megabytes:.0f} MB: {time:.1f} and {memory:.1f} times a tenth")


def dxf(_: Settings) -> Iterator[Row]:
    yield measure("DXF: 1,000,000 CIRCLEs", circles, "dxf")
    yield measure("DXF: each as two ARCs, in a curved outline", arcs, "dxf")
    yield measure("DXF: each as an INSERT of a washer", washers, "dxf")
    yield measure("DXF: 1,000,000 LINEs from one point, and one circle as often", star, "dxf", lambda _: 1)
    yield measure("DXF: 1,000,000 LINEs that meet no other", dashes, "dxf", lambda _: 1)
    yield measure("DXF: 100,000 SPLINEs of four cubics, each a disk", cubics, "dxf", lambda count: count // 10)


def svg(_: Settings) -> Iterator[Row]:
    yield measure("SVG: 1,000,000 circles with a class", svg_circles, "svg")
    yield measure("SVG: each as two arcs, all in one path", svg_path, "svg")
    yield measure("SVG: each as a use, through an entity", svg_uses, "svg")


def csv(_: Settings) -> Iterator[Row]:
    yield measure("CSV: 1,000,000 rows with ids", table, "csv")


def rows(settings: Settings) -> Iterator[Row]:
    return run_parts(settings, dxf, svg, csv)
