"""A sheet and the disks on it."""
from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Optional

from . import _api as api
from ._arrays import doubles, joined, labels, table, texts
from ._bases import InstanceBase
from ._control import Control, add_parts, run
from ._enums import DiskKind, Format
from ._errors import InvalidArgumentError
from ._files import Source, Writable
from ._native import Handle, Path
from ._report import Report
from ._result import Result
from ._shape import Shaped
from ._values import Boundary, Circle, Disk, Part, Point, Progress


class Instance(InstanceBase, Shaped, Writable):
    """A sheet and the disks on it. Lengths are in any one unit, and y is up.

    A setter checks its own value. Whether the values agree is checked when the instance is solved, checked or written.
    The keywords are the properties of the same names.
    """

    def __init__(self, width: float, height: float, diameter: float, *, gap: float = 0, margin: float = 0,
                 origin: Point = (0, 0), units: str = "", round: bool = False, tolerance: Optional[float] = None,
                 given_tolerance: float = 0, outline: Boundary | Sequence[Point] | None = None,
                 keep_outs: Iterable[Circle | Boundary | Sequence[Point]] = (),
                 disks: Iterable[Disk | Sequence[float]] = ()) -> None:
        self._handle = api.instance_new(width, height, diameter)
        self.gap, self.margin, self.origin, self.units, self.round = gap, margin, origin, units, round
        self.tolerance, self.given_tolerance = tolerance, given_tolerance
        self.set_outline(outline)
        for shape in keep_outs:
            self.add_keep_out(shape)
        self.add_disks(disks)

    @classmethod
    def _of(cls, handle: Handle) -> Instance:
        instance = cls.__new__(cls)
        instance._handle = handle
        return instance

    def copy(self) -> Instance:
        """An independent copy, in constant time."""
        return self._of(api.instance_clone(self._handle))

    def __copy__(self) -> Instance:
        return self.copy()

    def __deepcopy__(self, _: object) -> Instance:
        return self.copy()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).parse, (self.to_bytes(Format.JSON),)

    def __repr__(self) -> str:
        return f"<repack.Instance {self.width:g} x {self.height:g} with {self.disk_count} disks of {self.diameter:g}>"

    def _repr_svg_(self) -> str:
        return self.to_text(Format.SVG)

    @property
    def tolerance(self) -> Optional[float]:
        """The most by which a layout may break any distance, or None if the library is to choose."""
        stated, value = api.instance_tolerance(self._handle)
        return value if stated else None

    @tolerance.setter
    def tolerance(self, value: Optional[float]) -> None:
        if value is None:
            api.instance_clear_tolerance(self._handle)
        else:
            api.instance_set_tolerance(self._handle, value)

    def convert_units(self, units: str) -> None:
        """Converts every length to this unit, such as "mm" or "in". The instance must have a known one."""
        api.instance_convert_units(self._handle, units)

    def parse_length(self, text: str) -> float:
        """Reads a length such as "2.5", "150mm" or "1-1/2in", and gives it in the instance's unit."""
        return api.instance_parse_length(self._handle, text)

    @property
    def warnings(self) -> list[str]:
        """The warnings that reading gave."""
        return texts(self._handle, api.instance_warning_count, api.instance_warning)

    @property
    def disks(self) -> list[Disk]:
        """A copy of the disks. For very many, `centers` is far quicker."""
        own = self.copy()
        locks = api.instance_disk_locks(own._handle, own.disk_count)
        return [Disk(x, y, diameter, id, name, bool(locked), DiskKind.LOCKED if locked else DiskKind.KEPT)
                for (x, y), diameter, id, name, locked
                in zip(own.centers.tolist(), own.diameters, labels(api.instance_disk_ids(own._handle)),
                       labels(api.instance_disk_names(own._handle)), locks)]

    @property
    def centers(self) -> Any:
        """A copy of the centres, as a memoryview with a row of x and y for each. `numpy.asarray` takes it."""
        return table(api.instance_disks(self._handle, self.disk_count), 2)

    @property
    def diameters(self) -> Sequence[float]:
        """A copy of each disk's diameter, its own or else the instance's, as an `array`."""
        return api.instance_disk_diameters(self._handle, self.disk_count)

    @property
    def disk_entities(self) -> list[str]:
        """The DXF handle or the SVG id of the entity that each disk was read from; "" where there is none."""
        return labels(api.instance_disk_entities(self._handle))

    def add_centers(self, centers: Any, *, locked: Optional[Iterable[object]] = None, diameters: Any = None,
                    ids: Optional[Iterable[str]] = None, names: Optional[Iterable[str]] = None) -> None:
        """Appends all of the disks, or none. This is the quick way in.

        `centers` is a buffer, such as a NumPy array, or an iterable, with rows of x and y or flat. Each of the others
        has an item for each disk. A diameter of 0 stands for the instance's.
        """
        flat = doubles(centers, "centers", 2)
        count = len(flat) // 2
        locks = None if locked is None else bytes(map(bool, locked))
        sizes = None if diameters is None else doubles(diameters, "diameters")
        labelled = {api.instance_set_disk_ids: None if ids is None else joined(ids, "id"),
                    api.instance_set_disk_names: None if names is None else joined(names, "name")}
        lengths = [len(column) for column in (locks, sizes) if column is not None]
        if any(length != count
               for length in lengths + [data.count(0) for data in labelled.values() if data is not None]):
            raise InvalidArgumentError(f"locked, diameters, ids and names must each have {count} items, one a disk")
        # Only a bad diameter can fail once the centres are in, so those are tried on an empty sheet first.
        for target in (api.instance_new(1, 1, 1), self._handle) if sizes else (self._handle,):
            first = api.instance_disk_count(target)
            api.instance_add_disks(target, flat, locks, count)
            if sizes:
                api.instance_set_disk_diameters(target, first, sizes, count)
        for set_labels, data in labelled.items():
            if data:
                set_labels(self._handle, first, data, len(data))

    def add_disks(self, disks: Iterable[Disk | Sequence[Any]]) -> None:
        """Appends all of the disks, or none. Each is a Disk, or the start of its fields, such as (x, y)."""
        listed = [Disk(*disk) for disk in disks]
        usual = self.diameter
        self.add_centers([disk[:2] for disk in listed], locked=[disk.locked for disk in listed],
                         diameters=[0 if disk.diameter in (None, usual) else disk.diameter for disk in listed],
                         ids=[disk.id for disk in listed], names=[disk.name for disk in listed])

    def add_disk(self, x: float, y: float, *, diameter: Optional[float] = None, id: str = "", name: str = "",
                 locked: bool = False) -> None:
        """Appends one disk."""
        self.add_disks([Disk(x, y, diameter, id, name, locked)])

    def move_disk(self, index: int, x: float, y: float) -> None:
        """Puts one disk's centre at a new place, even if the disk is locked."""
        api.instance_move_disk(self._handle, index, x, y)

    def set_disk_locked(self, index: int, locked: bool = True) -> None:
        """Locks or unlocks one disk. A run never moves a locked disk."""
        api.instance_set_disk_locked(self._handle, index, locked)

    def set_disk_id(self, index: int, id: str) -> None:
        """Names one disk, for messages, results and files. Ids need not differ."""
        api.instance_set_disk_id(self._handle, index, id)

    def remove_disk(self, index: int) -> None:
        """Removes one disk. The indices of the later ones fall by 1."""
        api.instance_remove_disk(self._handle, index)

    def clear_disks(self) -> None:
        """Removes all disks."""
        api.instance_clear_disks(self._handle)

    def check(self) -> Report:
        """Judges the layout as it stands. Disks that overlap or leave the sheet are reported, and are no failure."""
        return Report(api.check(self.copy()._handle))

    def _run(self, function: Callable[..., Handle], counts: tuple[int, ...], options: Handle,
             parts: Iterable[Part | tuple[Any, ...]] = (), control: Optional[Control] = None,
             progress: Optional[Callable[[Progress], object]] = None) -> Result:
        arguments = (self.copy()._handle, *counts, add_parts(options, parts))
        return run(lambda watched: Result(function(*arguments, watched)), control, progress)

    @classmethod
    def _read(cls, source: Source, format: Format | str, options: Handle) -> Instance:
        return cls._of(source.read(api.instance_read_file, api.instance_read_buffer, format, options))

    def _to_file(self, path: Path, format: Format | str) -> None:
        api.instance_write_file(self.copy()._handle, path, format)

    def _to_buffer(self, format: Format | str) -> Handle:
        return api.instance_write_buffer(self.copy()._handle, format)
