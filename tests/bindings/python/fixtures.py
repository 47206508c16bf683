"""usage: fixtures.py FIXTURES.tsv, from the project's root. It prints what ../fixtures.c prints."""
import math
import struct
import sys
from pathlib import Path

import repack


def bits(*values):
    return "".join(" " + struct.pack(">d", value).hex() for value in values)


def flat(corners):
    return [value for corner in corners for value in corner]


def numbers(text):
    return [float(word) for word in text.split(",")]


def with_arcs(text):
    *values, arc_error = numbers(text)
    return repack.Boundary(list(zip(values[::3], values[1::3])), values[2::3], arc_error)


def read(path, settings):
    keywords = {"layers": {}}
    for key, value in settings.items():
        _, _, name = key.partition("read.")
        if name.startswith("layer."):
            keywords["layers"][value] = name.partition(".")[2]
        elif name in ("size", "origin", "sheet_at"):
            keywords[name] = numbers(value)
        elif name in ("round_sheet", "diameter", "arc_error"):
            keywords[name] = float(value)
        elif name and name != "bytes":
            keywords[name] = value
    if "read.bytes" in settings:
        return repack.Instance.parse(Path(path).read_bytes(), **keywords)
    return repack.Instance.read(path, **keywords)


def shape(sheet, settings):
    sheet.round = sheet.round or "shape.round" in settings
    for name, use in [("outline_with_arcs", lambda text: sheet.set_outline(with_arcs(text))),
                      ("circles", lambda text: sheet.add_keep_out_circles(numbers(text))),
                      ("polygon", lambda text: sheet.add_keep_out(numbers(text))),
                      ("polygon_with_arcs", lambda text: sheet.add_keep_out(with_arcs(text))),
                      ("outline", lambda text: sheet.set_outline(numbers(text)))]:
        if f"shape.{name}" in settings:
            use(settings[f"shape.{name}"])


def print_sheet(sheet):
    for warning in sheet.warnings:
        print(f"warning [{warning}]")
    print(f"notes [{sheet.notes}]")
    print(f"sheet [{sheet.units}] {'round' if sheet.round else 'straight'}{bits(*sheet.origin, sheet.arc_error)}")
    print(f"outline{bits(*flat(sheet.outline_polygon))}")
    for keep_out, polygon in zip(sheet.keep_outs, sheet.keep_out_polygons):
        print(f"polygon{bits(*flat(polygon))}" if polygon else f"circle{bits(*keep_out)}")


def print_result(result):
    print(f"result {result.status} {result.stop} {result.added} {result.moved} {result.added_upper_bound} "
          f"{result.moved_lower_bound}{bits(result.width, result.height, result.diameter, result.tolerance)}")
    print(f"proof [{result.proof}]")
    for moves, added in result.tradeoff:
        print(f"tradeoff {moves} {added}")
    for disk in result.disks:
        print(f"disk {disk.kind}{bits(disk.x, disk.y)} [{disk.id}]" +
              (f" from{bits(*disk.moved_from)}" if disk.moved_from else ""))


def act(action, sheet, settings):
    print_sheet(sheet)
    if action == "check":
        report = sheet.check()
        print(f"report {report.valid:d} {report.free_places} {report.added_upper_bound}{bits(report.density)} "
              f"[{report.fault}]")
        return
    kinds = {"add": int, "count": int, "seed": int, "minimize_moves": int, "epsilon": float, "method": str,
             "moves": lambda text: text if text == "all" else int(text)}
    keywords = {name: kinds[name](value) for name, value in settings.items() if name in kinds}
    result = getattr(sheet, action)(work_limit=200000, time_limit=math.inf, threads=2, **keywords)
    print_result(result)
    if "write" in settings:
        print(f"file {result.to_bytes(settings['write']).hex()}")


for line in Path(sys.argv[1]).read_text(encoding="utf-8").splitlines():
    if line.startswith("#"):
        continue
    case, command, file, *pairs = line.split("\t")
    given = dict(pair.split("=", 1) for pair in pairs)
    print(f"case {case}")
    try:
        instance = read(file, given)
        shape(instance, given)
        act(command, instance, given)
    except repack.Error as error:
        print(f"error {error.code} [{error}]")
