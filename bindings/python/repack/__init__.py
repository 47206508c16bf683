"""Packs disks on a sheet, and makes room in a part-filled one by moving as few as it can.

>>> import repack
>>> repack.Instance(50, 80, 10).solve(add=41).added
41
"""
from . import _api
from ._control import Control, Interrupted
from ._enums import Action, Code, DecimalMark, DiskKind, Format, LayerRole, Method, Rows, Status, Stop
from ._errors import (Choice, Error, FileError, InvalidArgumentError, InvalidLayoutError, LimitError,
                      OutOfMemoryError, ParseError)
from ._instance import Instance
from ._inventory import Inventory
from ._plan import Plan, PlannedSheet
from ._reading import Layer, Order
from ._report import Report
from ._result import Result
from ._values import Boundary, Circle, Disk, Fault, Part, Place, Progress, Row, SetOut, Step, TradeoffPoint

__all__ = [
    "Action", "Boundary", "Choice", "Circle", "Code", "Control", "DecimalMark", "Disk", "DiskKind", "Error", "Fault",
    "FileError", "Format", "Instance", "Interrupted", "InvalidArgumentError", "InvalidLayoutError", "Inventory",
    "Layer", "LayerRole", "LimitError", "Method", "Order", "OutOfMemoryError", "ParseError", "Part", "Place", "Plan",
    "PlannedSheet", "Progress", "Report", "Result", "Row", "Rows", "SetOut", "Status", "Step", "Stop", "TradeoffPoint",
    "units_of_length",
]

__version__ = _api.version()


def units_of_length(text: str) -> str:
    """The usual name of the unit in a length such as "2 inches", or "" if it names none."""
    return _api.units_of_length(text)


# Tracebacks and pickles then have the public names, which outlast any move between the private modules.
for _name in __all__:
    globals()[_name].__module__ = __name__
