"""The plain values that go into the library and come out of it."""
from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Optional

from ._enums import Action, DiskKind

Point = tuple[float, float]


class Disk(NamedTuple):
    """A disk. Going in, one without a `diameter` has the instance's, and the last three fields are passed over.

    An `id` tells it from the others, and a `name` says which part it is. A `locked` disk never moves. In a result,
    `moved_from` is where a moved disk was, and `part` is a new disk's index into the order.
    """
    x: float
    y: float
    diameter: Optional[float] = None
    id: str = ""
    name: str = ""
    locked: bool = False
    kind: DiskKind = DiskKind.KEPT
    moved_from: Optional[Point] = None
    part: Optional[int] = None


class Part(NamedTuple):
    """One size of an order. Without `wanted`, it fills the room that the others leave. An answer also has `added`."""
    diameter: float
    wanted: Optional[int] = None
    name: str = ""
    added: int = 0


class Circle(NamedTuple):
    """A round keep-out."""
    x: float
    y: float
    radius: float


class Boundary(NamedTuple):
    """A closed path of lines and circular arcs.

    `bulges[i]` shapes the edge that leaves corner i, as in DXF: 0 is straight, and 1 is half a circle counterclockwise.
    Without bulges it is a polygon. `arc_error` is how near the polygon that stands for it must be, or 0 for the
    default. If it stands for another curve, it must lie on the safe side of that, and within `curve_error`.
    """
    corners: Sequence[Point]
    bulges: Sequence[float] = ()
    arc_error: float = 0.0
    curve_error: float = 0.0


class Place(NamedTuple):
    """A box in a drawing."""
    left: float
    bottom: float
    right: float
    top: float


class Step(NamedTuple):
    """What one gripper does next, to the disk of this index."""
    action: Action
    disk: int


class TradeoffPoint(NamedTuple):
    """So many disks were found to fit with so many moves."""
    moves: int
    added: int


class Row(NamedTuple):
    """Disks one step apart. `place` is the line's distance from the first centre, and `offset` the first disk's."""
    place: float
    offset: float
    disk_count: int


class SetOut(NamedTuple):
    """How to mark out new disks that lie in rows. The angle is in degrees, counterclockwise from x."""
    first: Point
    angle: float
    step: float
    rows: list[Row]


class Fault(NamedTuple):
    """Two disks that overlap, or one that enters the keep-out of this index, or else leaves the sheet."""
    disks: tuple[int, ...]
    keep_out: Optional[int]
    amount: float
    message: str


class Progress(NamedTuple):
    """A run's latest figures. `fraction` is the part of its time or work limit that is spent."""
    seconds: float
    fraction: float
    added: int
    moved: int
    added_upper_bound: int
    moved_lower_bound: int
