"""Sheets that are at hand, and stock that can be bought."""
from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, Optional

from . import _api as api
from ._bases import InventoryBase
from ._control import Control, add_parts, run
from ._errors import InvalidArgumentError
from ._instance import Instance
from ._native import Handle
from ._plan import Plan
from ._values import Part, Progress

COST_BY_AREA = UNLIMITED = -1


class Inventory(InventoryBase):
    """Sheets that are at hand, and stock that can be bought. A `source` names each in messages and files."""

    def __init__(self) -> None:
        self._handle = api.inventory_new()

    def __copy__(self) -> Inventory:
        copy = Inventory()
        copy._handle = api.inventory_clone(self._handle)
        return copy

    def add_sheet(self, sheet: Instance, source: str = "") -> None:
        """Appends a copy of a sheet that is at hand, with its disks. It costs nothing."""
        api.inventory_add_sheet(self._handle, sheet._handle, source)

    def add_stock(self, sheet: Instance, source: str = "", *, cost: Optional[float] = None,
                  available: Optional[int] = None) -> None:
        """Appends a kind of empty sheet that can be bought. By default it costs its area, and any number can be had."""
        if (cost or 0) < 0 or (available or 0) < 0:
            raise InvalidArgumentError("cost and available must be 0 or more")
        api.inventory_add_stock(self._handle, sheet._handle, source or f"{sheet.width:g}x{sheet.height:g}",
                                COST_BY_AREA if cost is None else cost, UNLIMITED if available is None else available)

    def _run(self, function: Callable[..., Handle], counts: tuple[int, ...], options: Handle,
             parts: Iterable[Part | tuple[Any, ...]] = (), control: Optional[Control] = None,
             progress: Optional[Callable[[Progress], object]] = None) -> Plan:
        arguments = (api.inventory_clone(self._handle), add_parts(options, parts))
        return run(lambda watched: Plan(function(*arguments, watched)), control, progress)
