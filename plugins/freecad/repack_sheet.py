"""Turns a planar face or a sketch into a drawing that the library reads, and a layout into a new sketch.

The drawing is DXF, in the plane's own coordinates and in mm. So lines and arcs stay exact, and the library itself
joins them into loops and follows splines on their safe side.
"""
from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

import repack
from repack_job import Refusal, Request, read_sheet

Group = tuple[int, object]  # A DXF group code and its value.

EDGE = 0  # The sketcher's number for a curve itself, as against its points. For a circle, that is its radius.
ROLES = {"OUTLINE": "sheet", "HOLES": "keep_out", "FIXED": "locked"}


@dataclass(frozen=True)
class Surface:
    """`edges` lie in the XY plane, each with its layer. `placement` takes that plane to its place in the document."""
    placement: Any
    edges: list[tuple[Any, str]]


def surface_of_face(face: Any) -> Surface:
    """A face's holes are cut already, so they are keep-outs, round or not."""
    plane = face.findPlane()
    if plane is None:
        raise Refusal("The face is not planar.")
    normal = face.normalAt(*face.ParameterRange[::2])
    along = plane.Rotation.multVec(FreeCAD.Vector(1, 0, 0))
    placement = FreeCAD.Placement(plane.Position, FreeCAD.Rotation(along, normal.cross(along), normal, "ZXY"))
    flat = face.copy()
    flat.transformShape(placement.inverse().toMatrix(), True)
    return Surface(placement, [(edge, "OUTLINE" if wire.isSame(flat.OuterWire) else "HOLES")
                               for wire in flat.Wires for edge in wire.Edges])


def _with_free_points(sketch: Any) -> set[int]:
    """The solver knows nothing of a sketch that has only been loaded. Recomputing changes it, so a copy is used."""
    free = sketch.getGeometryWithDependentParameters()
    if not free and not sketch.FullyConstrained:
        active = FreeCAD.ActiveDocument.Name
        scratch = FreeCAD.newDocument("repack", hidden=True, temp=True)
        try:
            copy = scratch.copyObject(sketch, True)
            copy.recompute()
            free = copy.getGeometryWithDependentParameters()
        finally:
            FreeCAD.closeDocument(scratch.Name)
            FreeCAD.setActiveDocument(active)
    return {index for index, point in free if point != EDGE}


def surface_of_sketch(sketch: Any) -> Surface:
    """A circle is fixed if the constraints leave its centre no freedom. Construction geometry is left out."""
    free = _with_free_points(sketch)
    drawn = [(geometry, index) for index, geometry in enumerate(sketch.Geometry)
             if not sketch.getConstruction(index) and not isinstance(geometry, Part.Point)]
    if not drawn:
        raise Refusal("The sketch is empty.")
    edges = [geometry.toShape() for geometry, _ in drawn]
    whole = Part.Compound(edges).BoundBox.DiagonalLength
    # A circle about all the rest is the outline, however it is constrained.
    fixed = [isinstance(geometry, Part.Circle) and index not in free
             and edge.BoundBox.DiagonalLength < whole * (1 - 1e-9)
             for (geometry, index), edge in zip(drawn, edges)]
    return Surface(sketch.getGlobalPlacement(), [(edge, "FIXED" if own else "0") for edge, own in zip(edges, fixed)])


def _point(code: int, point: Any) -> list[Group]:
    return [(code, point.x), (code + 10, point.y)]


def _entity(edge: Any) -> list[Group]:
    curve = edge.Curve
    ends = [edge.valueAt(edge.FirstParameter), edge.valueAt(edge.LastParameter)]
    if isinstance(curve, Part.Line):
        return [(0, "LINE"), *_point(10, ends[0]), *_point(11, ends[1])]
    if isinstance(curve, Part.Circle):
        circle = [*_point(10, curve.Center), (40, curve.Radius)]
        if edge.isClosed():
            return [(0, "CIRCLE"), *circle]
        # An arc of DXF runs counterclockwise.
        start, end = (math.degrees(math.atan2(point.y - curve.Center.y, point.x - curve.Center.x))
                      for point in (ends if curve.Axis.z > 0 else ends[::-1]))
        return [(0, "ARC"), *circle, (50, start), (51, end)]
    nurbs = edge.toNurbs().Edges[0]
    spline = nurbs.Curve
    spline.segment(nurbs.FirstParameter, nurbs.LastParameter)
    spline.setNotPeriodic()
    return [(0, "SPLINE"), (71, spline.Degree), *((40, knot) for knot in spline.KnotSequence),
            *((41, weight) for weight in spline.getWeights()),
            *(group for pole in spline.getPoles() for group in _point(10, pole))]


def _groups(surface: Surface) -> Iterator[Group]:
    yield from [(0, "SECTION"), (2, "ENTITIES")]
    for edge, layer in surface.edges:
        yield from [*_entity(edge), (8, layer)]
    yield from [(0, "ENDSEC"), (0, "EOF")]


def sheet_of(surface: Surface, request: Request) -> repack.Instance:
    roles = {layer: ROLES[layer] for _, layer in surface.edges if layer in ROLES}
    return read_sheet("".join(f"{code}\n{value}\n" for code, value in _groups(surface)), request, roles)


def add_sketch(document: Any, surface: Surface, result: repack.Result) -> Any:
    """Draws the whole layout, as one step to undo. A construction line leads from where each moved circle was."""
    disks = result.disks
    document.openTransaction("Fill with circles")
    try:
        sketch = document.addObject("Sketcher::SketchObject", "Circles")
        sketch.Placement = surface.placement
        up = FreeCAD.Vector(0, 0, 1)
        sketch.addGeometry([Part.Circle(FreeCAD.Vector(disk.x, disk.y), up, (disk.diameter or 0) / 2)
                            for disk in disks])
        sketch.addGeometry([Part.LineSegment(FreeCAD.Vector(*disk.moved_from), FreeCAD.Vector(disk.x, disk.y))
                            for disk in disks if disk.moved_from], True)
        sketch.recompute()
    except BaseException:
        document.abortTransaction()
        raise
    document.commitTransaction()
    return sketch
