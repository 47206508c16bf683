"""An Inkscape extension that fills the selected outline with circles, on a new layer.

The library reads the document itself, so this has no geometry of its own but the way back to user units.
"""
from __future__ import annotations

import argparse
import collections
import copy
import dataclasses
from typing import Any

import inkex

import repack
from repack_job import Refusal, Request, fill, read_sheet, summary

SHEET_LABEL = "the selected outline"
STROKE_MM = 0.2


def millimetres_per_unit(svg: Any) -> float:
    """A viewBox is fitted to the page without stretching, so the smaller ratio holds."""
    *_, width, height = svg.get_viewbox()
    sides = [(svg.get(name, ""), side) for name, side in (("width", width), ("height", height))]
    ratios = [inkex.units.convert_unit(size, "mm") / side for size, side in sides if side and size and "%" not in size]
    if len(ratios) == 2 and "none" in svg.get("preserveAspectRatio", "") and abs(ratios[0] / ratios[1] - 1) > 1e-6:
        raise Refusal("This document's scale differs between x and y, so it has no true circles.")
    return float(min(ratios, default=inkex.units.convert_unit("1px", "mm")))


def drawing_of(svg: Any, outline: Any) -> bytes:
    """A copy of the document in which the outline has a known label, and x and y are the user units' x and 1 - y."""
    root = copy.deepcopy(svg)
    for name, value in ("width", "1"), ("height", "1"), ("viewBox", "0 0 1 1"):
        root.set(name, value)
    for element, original in zip(root.iter(), svg.iter()):
        if original is outline:
            element.set("inkscape:label", SHEET_LABEL)
    return bytes(root.tostring())


def lock_what_cannot_move(svg: Any, sheet: repack.Instance) -> None:
    """A disk stays if Inkscape locks it, or if its element is, or lies in, the source of other shapes too."""
    entities = sheet.disk_entities
    shared = {name for name, count in collections.Counter(entities).items() if count > 1}
    shared |= {(use.get("xlink:href") or use.get("href", "")).lstrip("#") for use in svg.xpath("//svg:use")}
    by_id = {element.get("id"): element for element in svg.xpath("//*[@id]")}
    for index, name in enumerate(entities):
        element = by_id.get(name)
        if element is None or not is_one_shape(element) or any(
                each.get("sodipodi:insensitive") or each.get("id") in shared
                for each in (element, *element.iterancestors())):
            sheet.set_disk_locked(index)


def is_one_shape(element: Any) -> bool:
    if isinstance(element, inkex.Use):
        return element.href is not None and is_one_shape(element.href)
    is_shape = isinstance(element, inkex.ShapeElement) and not isinstance(element, inkex.Group)
    return is_shape and sum(command.letter in "Mm" for command in element.path) <= 1


def shift(element: Any, dx: float, dy: float) -> None:
    """Moves an element by a distance in the document's user units. Nothing but its place changes."""
    by_centre = isinstance(element, (inkex.Circle, inkex.Ellipse))
    # inkex rounds each transform that it reads from an element to six digits, which would move the shapes about it.
    whole = inkex.Transform()
    for each in [element] * by_centre + list(element.iterancestors()):
        whole = inkex.Transform(each.attrib.get("transform")) @ whole
    back = -whole
    dx, dy = back.a * dx + back.c * dy, back.b * dx + back.d * dy
    if by_centre:
        for name, distance in ("cx", dx), ("cy", dy):
            element.set(name, repr(element.to_dimensionless(element.get(name, "0")) + distance))
    else:
        element.attrib["transform"] = f"translate({dx!r},{dy!r}) {element.attrib.get('transform', '')}".strip()


def draw(svg: Any, entities: list[str], result: repack.Result, scale: float) -> None:
    layer = svg.add(inkex.Layer.new(f"repack: {summary(result)}"))
    layer.style = {"fill": "none", "stroke": "#000000", "stroke-width": STROKE_MM / scale}
    for index, disk in enumerate(result.disks):
        if disk.moved_from:
            dx, dy = disk.x - disk.moved_from[0], disk.y - disk.moved_from[1]
            shift(svg.getElementById(entities[index]), dx / scale, -dy / scale)
        elif disk.kind == repack.DiskKind.ADDED:
            numbers = {"cx": disk.x / scale, "cy": 1 - disk.y / scale, "r": (disk.diameter or 0) / 2 / scale}
            layer.add(inkex.Circle(**{name: repr(value) for name, value in numbers.items()}))


class FillWithCircles(inkex.EffectExtension):  # type: ignore[misc]
    def add_arguments(self, parser: argparse.ArgumentParser) -> None:
        for name, kind in ("sizes", str), ("gap", str), ("margin", str), ("moves", int), ("seconds", float):
            parser.add_argument(f"--{name}", type=kind, default=getattr(Request, name))

    def effect(self) -> None:
        request = Request(**{field.name: getattr(self.options, field.name) for field in dataclasses.fields(Request)})
        try:
            if len(self.svg.selection) != 1:
                raise Refusal("Select one outline to fill.")
            scale = millimetres_per_unit(self.svg)
            sheet = read_sheet(drawing_of(self.svg, self.svg.selection[0]), request, {SHEET_LABEL: "sheet"}, scale)
            lock_what_cannot_move(self.svg, sheet)
            result = fill(sheet, request)
        except Refusal as refusal:
            raise inkex.AbortExtension(str(refusal)) from refusal
        draw(self.svg, sheet.disk_entities, result, scale)
        # Inkscape shows a message as a complaint, so a success is told by the layer's name alone.
        if not result.success:
            self.msg(summary(result))


if __name__ == "__main__":
    FillWithCircles().run()
