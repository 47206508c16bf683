"""The part of an instance that is the shape of its sheet: the outline and the keep-outs."""
from __future__ import annotations

import itertools
from array import array
from collections.abc import Sequence
from typing import Any, Optional

from . import _api as api
from ._arrays import doubles, points
from ._errors import InvalidArgumentError
from ._native import Handle
from ._values import Boundary, Circle, Point


def _arguments(shape: Boundary | Sequence[Point]) -> tuple[Any, Any, int, float, float]:
    """What the C API takes for a boundary. Plain corners are a polygon."""
    corners, bulges, arc_error, curve_error = shape if isinstance(shape, Boundary) else Boundary(shape)
    flat = doubles(corners, "corners", 2)
    count = len(flat) // 2
    bends = doubles(bulges, "bulges") or array("d", [0]) * count
    if len(bends) != count:
        raise InvalidArgumentError(f"there are {len(bends)} bulges for {count} corners")
    return flat, bends, count, arc_error, curve_error


class Shaped:
    _handle: Handle

    @property
    def outline(self) -> Optional[Boundary]:
        """The path that narrows the sheet's rectangle, or None. It can also be set to the corners of a polygon."""
        count = api.instance_boundary_corner_count(self._handle)
        corners, bulges = api.instance_boundary(self._handle, count)
        return Boundary(points(corners), list(bulges), *api.instance_boundary_errors(self._handle)) if count else None

    @outline.setter
    def outline(self, shape: Optional[Boundary]) -> None:
        self.set_outline(shape)

    def set_outline(self, shape: Boundary | Sequence[Point] | None, *, resize: bool = False) -> None:
        """Sets the outline. With `resize`, the sheet's size and origin become those of the rectangle about it."""
        api.instance_set_boundary(self._handle, *_arguments(() if shape is None else shape))
        if resize:
            api.instance_size_to_outline(self._handle)

    @property
    def outline_polygon(self) -> list[Point]:
        """The outline for programs that know no arcs: a polygon inside it, and within its arc error."""
        return points(api.instance_outline(self._handle, api.instance_outline_corner_count(self._handle)))

    def add_keep_out(self, shape: Circle | Boundary | Sequence[Point]) -> None:
        """Appends a shape that disks stay the gap away from. Plain corners are a polygon."""
        if isinstance(shape, Circle):
            api.instance_add_keep_out_circles(self._handle, doubles(shape, "the circle"), 1)
        else:
            api.instance_add_keep_out_boundary(self._handle, *_arguments(shape))

    def add_keep_out_circles(self, circles: Any) -> None:
        """Appends many round keep-outs, from a buffer or an iterable with rows of x, y and radius."""
        flat = doubles(circles, "circles", 3)
        api.instance_add_keep_out_circles(self._handle, flat, len(flat) // 3)

    def clear_keep_outs(self) -> None:
        """Removes all keep-outs."""
        api.instance_clear_keep_outs(self._handle)

    @property
    def keep_outs(self) -> list[Circle | Boundary]:
        """A copy of the keep-outs, in the order in which they were added."""
        handle = api.instance_clone(self._handle)
        total = api.instance_keep_out_count(handle)
        counts = api.instance_keep_out_boundary_corner_counts(handle, total)
        circles = iter(api.instance_keep_out_circles(handle, total))
        flat, bulges = api.instance_keep_out_boundaries(handle, sum(counts))
        corners = points(flat)
        return [Boundary(corners[end - count:end], list(bulges[end - count:end]), arc_error, curve_error) if count
                else Circle(*itertools.islice(circles, 3))
                for count, end, arc_error, curve_error
                in zip(counts, itertools.accumulate(counts), *api.instance_keep_out_boundary_errors(handle, total))]

    @property
    def keep_out_polygons(self) -> list[list[Point]]:
        """For each keep-out, a polygon about it and within its arc error. That of a circle is empty."""
        handle = api.instance_clone(self._handle)
        counts = api.instance_keep_out_corner_counts(handle, api.instance_keep_out_count(handle))
        corners = points(api.instance_keep_out_polygons(handle, sum(counts)))
        return [corners[end - count:end] for count, end in zip(counts, itertools.accumulate(counts))]
