"""Layouts that add disks over several sheets."""
from __future__ import annotations

from typing import Any, NamedTuple, Optional

from . import _api as api
from ._arrays import parts, texts
from ._bases import PlanBase
from ._enums import Format, Status
from ._files import Source, Writable
from ._native import Handle, Path
from ._result import Result
from ._values import Part


class PlannedSheet(NamedTuple):
    """One sheet of a plan. `stock` is its index among the inventory's kinds of stock, or None for one at hand."""
    result: Result
    source: str
    stock: Optional[int]
    cost: float


class Plan(PlanBase, Writable):
    """Layouts that add disks over several sheets, and what they cost. It never changes.

    It is written as JSON, HTML, CSV or TSV. For drawings and cut files, write the results of its sheets.
    """

    def __init__(self, handle: Handle) -> None:
        """Plans come from `Inventory.plan`, or from `read`."""
        self._handle = handle

    @classmethod
    def read(cls, path: Path) -> Plan:
        """Reads a plan's JSON back. The layouts are verified again, but the status and the bounds are the file's."""
        return cls(api.plan_read_file(path))

    @classmethod
    def parse(cls, content: str | bytes) -> Plan:
        """Like `read`, from the content of a file."""
        return cls(Source(content=content).read(api.plan_read_file, api.plan_read_buffer))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).parse, (self.to_bytes(Format.JSON),)

    def __repr__(self) -> str:
        return f"<repack.Plan {self.status}: {self.added} added on {self.sheet_count} sheets, cost {self.cost:g}>"

    @property
    def success(self) -> bool:
        """Whether all the disks are added."""
        return self.status in (Status.OPTIMAL, Status.FEASIBLE)

    def sheet(self, index: int) -> PlannedSheet:
        """One of `sheets`, without copying the others."""
        stock, cost = api.plan_sheet_stock(self._handle, index)
        return PlannedSheet(Result(api.plan_sheet(self._handle, index)), api.plan_sheet_source(self._handle, index),
                            stock if stock >= 0 else None, cost)

    @property
    def sheets(self) -> list[PlannedSheet]:
        """All sheets at hand in their order, then those to buy."""
        return [self.sheet(index) for index in range(self.sheet_count)]

    @property
    def parts(self) -> list[Part]:
        """The parts of the order, with how many of each were added on all sheets."""
        names = texts(self._handle, api.plan_part_count, api.plan_part_name)
        return parts(names, *api.plan_parts(self._handle, len(names)))

    def _to_file(self, path: Path, format: Format | str) -> None:
        api.plan_write_file(self._handle, path, format)

    def _to_buffer(self, format: Format | str) -> Handle:
        return api.plan_write_buffer(self._handle, format)
