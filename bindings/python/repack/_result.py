"""A verified layout and what is proven about it."""
from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Optional

from . import _api as api
from ._arrays import bytes_of, labels, lines, parts, points, table, texts
from ._bases import ResultBase
from ._enums import Action, DiskKind, Format, Status
from ._files import Source, Writable
from ._native import Handle, Path, member
from ._values import Disk, Part, Row, SetOut, Step, TradeoffPoint

if TYPE_CHECKING:
    from ._instance import Instance

ALL_LINES = -1


class Result(ResultBase, Writable):
    """A verified layout and what is proven about it. It never changes, and shows its picture in Jupyter.

    Its disks are the given ones in their order, then the new ones.
    """

    def __init__(self, handle: Handle) -> None:
        """Results come from a run, or from `read`."""
        self._handle = handle

    @classmethod
    def read(cls, path: Path) -> Result:
        """Reads a result's JSON back. The layout is verified again, but the status and the bounds are the file's."""
        return cls(api.result_read_file(path))

    @classmethod
    def parse(cls, content: str | bytes) -> Result:
        """Like `read`, from the content of a file."""
        return cls(Source(content=content).read(api.result_read_file, api.result_read_buffer))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).parse, (self.to_bytes(Format.JSON),)

    def __repr__(self) -> str:
        return f"<repack.Result {self.status}: {self.added} added, {self.moved} moved>"

    def _repr_svg_(self) -> str:
        return self.to_text(Format.SVG)

    @property
    def success(self) -> bool:
        """Whether the layout does what was asked: the status is optimal or feasible."""
        return self.status in (Status.OPTIMAL, Status.FEASIBLE)

    @property
    def disks(self) -> list[Disk]:
        """A copy of the disks. For very many, `centers` is far quicker."""
        handle, count = self._handle, self.disk_count
        kinds = [member(DiskKind, number) for number in range(len(DiskKind))]
        columns = zip(points(api.result_disks(handle, count)), self.diameters, labels(api.result_disk_ids(handle)),
                      labels(api.result_disk_names(handle)),
                      map(kinds.__getitem__, api.result_disk_kinds(handle, count)),
                      points(api.result_disks_from(handle, count)), api.result_disk_parts(handle, count))
        return [Disk(x, y, diameter, id, name, kind == DiskKind.LOCKED, kind, origin if kind == DiskKind.MOVED
                     else None,
                     part if part >= 0 else None) for (x, y), diameter, id, name, kind, origin, part in columns]

    @property
    def centers(self) -> Any:
        """A copy of the centres, as a memoryview with a row of x and y for each. `numpy.asarray` takes it."""
        return table(api.result_disks(self._handle, self.disk_count), 2)

    @property
    def centers_from(self) -> Any:
        """Like `centers`, but with each moved disk where it was."""
        return table(api.result_disks_from(self._handle, self.disk_count), 2)

    @property
    def diameters(self) -> Sequence[float]:
        """A copy of each disk's diameter, as an `array`."""
        return api.result_disk_diameters(self._handle, self.disk_count)

    @property
    def parts(self) -> list[Part]:
        """The parts of the order, with how many of each were added. It is empty if there was no order."""
        names = texts(self._handle, api.result_part_count, api.result_part_name)
        return parts(names, *api.result_parts(self._handle, len(names)))

    @property
    def tradeoff(self) -> list[TradeoffPoint]:
        """The most found to fit at each move budget where that rises."""
        return list(map(TradeoffPoint, *api.result_tradeoff(self._handle, api.result_tradeoff_count(self._handle))))

    @property
    def steps(self) -> list[Step]:
        """The work in an order that one gripper can follow. It is empty if nothing moves."""
        actions, disks = api.result_steps(self._handle, api.result_step_count(self._handle))
        return [Step(member(Action, action), disk) for action, disk in zip(actions, disks)]

    @property
    def instructions(self) -> list[str]:
        """The steps in English. Where nothing moves, each line places a new disk instead."""
        return lines(bytes_of(api.result_instructions(self._handle, ALL_LINES)).decode())

    @property
    def set_out(self) -> Optional[SetOut]:
        """How to mark out the new disks; None without rows, or without a new disk."""
        rows = list(map(Row, *api.result_rows(self._handle, api.result_row_count(self._handle))))
        x, y, angle, step = api.result_set_out(self._handle)
        return SetOut((x, y), angle, step, rows) if rows else None

    @property
    def warnings(self) -> list[str]:
        """The warnings that the run gave. Those from reading stay with the instance."""
        return texts(self._handle, api.result_warning_count, api.result_warning)

    def to_instance(self) -> Instance:
        """An instance of this layout, to go on from."""
        from ._instance import Instance  # That module needs this one.
        return Instance._of(api.result_to_instance(self._handle))

    def write_certificate(self, path: Path) -> None:
        """Writes the proof that `solve(certify=True)` made, as the JSON that `repack-verify` checks."""
        api.result_write_certificate_file(self._handle, path)

    def to_certificate_bytes(self) -> bytes:
        """The content of such a file."""
        return bytes_of(api.result_write_certificate_buffer(self._handle))

    def write_cut(self, path: Path, format: Format | str = Format.AUTO) -> None:
        """Writes SVG or R12 DXF for a cutter: the new disks alone, at true scale."""
        api.result_write_cut_file(self._handle, path, format)

    def to_cut_bytes(self, format: Format | str) -> bytes:
        """The content of such a file."""
        return bytes_of(api.result_write_cut_buffer(self._handle, format))

    def cut_notes(self, format: Format | str) -> list[str]:
        """What the person at the cutter must know and such a file cannot say, such as the unit that was assumed."""
        return lines(bytes_of(api.result_cut_notes(self._handle, format)).decode())

    @property
    def cut_warning(self) -> str:
        """The warning that a cut's true size is a guess, or "" if it is none."""
        return bytes_of(api.result_cut_warning(self._handle)).decode()

    def _to_file(self, path: Path, format: Format | str) -> None:
        api.result_write_file(self._handle, path, format)

    def _to_buffer(self, format: Format | str) -> Handle:
        return api.result_write_buffer(self._handle, format)
