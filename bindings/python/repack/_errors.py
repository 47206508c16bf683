"""The exceptions, one for each kind of failure. Each is also the built-in one that a caller would expect."""
from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Optional

from ._enums import Code
from ._values import Place


class Choice(NamedTuple):
    """One way to settle a doubt. Pass it in `choices`, and read again. `place` is the box to highlight."""
    label: str
    settings: tuple[tuple[str, str], ...]
    place: Optional[Place]


class Error(Exception):
    """Any failure of the library. An answer of "infeasible" or "unknown" is none.

    Attributes:
        code: The kind of failure.
        cause: A name such as "several_outlines", which later releases keep.
        choices: The ways to settle a doubt about the input. Other failures have none.
    """
    code: Code = Code.INTERNAL
    cause: str = "internal"
    choices: Sequence[Choice] = ()


class InvalidArgumentError(Error, ValueError):
    """A value is out of range, or options contradict each other."""
    code = Code.INVALID_ARGUMENT
    cause = "invalid_argument"


class InvalidLayoutError(Error, ValueError):
    """The given disks overlap, leave the sheet or enter a keep-out."""
    code = Code.INVALID_LAYOUT


class ParseError(Error, ValueError):
    """The input is not of its format, or can be read in several ways."""
    code = Code.PARSE


class LimitError(Error, ValueError):
    """The input is past a stated limit."""
    code = Code.LIMIT


class FileError(Error, OSError):
    """A file cannot be read or written."""
    code = Code.IO


class OutOfMemoryError(Error, MemoryError):
    """Memory, or another resource of the system, ran out."""
    code = Code.OUT_OF_MEMORY


BY_CODE = {kind.code: kind for kind in (Error, *Error.__subclasses__())}
