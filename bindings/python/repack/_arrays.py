"""Moves arrays and lists of texts across the C boundary in bulk."""
from __future__ import annotations

import ctypes
import itertools
import numbers
from array import array
from collections.abc import Callable, Iterable
from typing import Any

from . import _api as api
from ._errors import InvalidArgumentError
from ._native import Handle
from ._values import Part, Point

FILLER = -1


def doubles(values: Any, name: str, width: int = 1) -> array[float]:
    """Copies numbers from a buffer, such as a NumPy array, or from an iterable. Either may be flat or have rows."""
    flat = array("d")
    try:
        view = None if isinstance(values, (bytes, bytearray)) else memoryview(values)
    except (TypeError, ValueError):
        view = None
    if view is not None and view.format == "d" and view.shape in ((len(view),), (len(view), width)):
        flat.frombytes(view.tobytes())
    elif isinstance(values, (str, bytes, bytearray)):
        raise TypeError(f"{name} must be numbers, not {type(values).__name__}")
    else:
        items: list[Any] = view.tolist() if view is not None and len(view.format) == 1 else list(values)
        has_rows = bool(items) and not isinstance(items[0], numbers.Number)
        if has_rows and any(len(row) != width for row in items):
            raise InvalidArgumentError(f"each row of {name} must have {width} numbers")
        flat.extend(itertools.chain.from_iterable(items) if has_rows else items)
    if len(flat) % width != 0:
        raise InvalidArgumentError(f"{name} must have {width} numbers for each item, not {len(flat)} in all")
    return flat


def table(flat: array[float], width: int) -> memoryview:
    """The numbers as rows, which `numpy.asarray` takes without a copy."""
    rows = len(flat) // width
    # A view cannot be cast to a shape with no rows, but it can be cut to one.
    return memoryview(flat or array("d", [0] * width)).cast("B").cast("d", (max(rows, 1), width))[:rows]


def points(flat: array[float]) -> list[Point]:
    return list(zip(flat[::2], flat[1::2]))


def bytes_of(buffer: Handle) -> bytes:
    return ctypes.string_at(*api.buffer_data(buffer))


def labels(buffer: Handle) -> list[str]:
    """Splits texts that each have a zero after them."""
    return bytes_of(buffer).decode().split("\0")[:-1]


def joined(texts: Iterable[str], name: str) -> bytes:
    listed = list(texts)
    if not all(isinstance(text, str) for text in listed):
        raise TypeError(f"each {name} must be a str")
    if any("\0" in text for text in listed):
        raise InvalidArgumentError(f"no {name} may hold a null character")
    return "".join(text + "\0" for text in listed).encode()


def lines(text: str) -> list[str]:
    return text.split("\n") if text else []


def texts(handle: Handle, count: Callable[[Handle], int], item: Callable[[Handle, int], str]) -> list[str]:
    return [item(handle, i) for i in range(count(handle))]


def parts(names: list[str], diameters: array[float], wanted: array[int], added: Iterable[int] = ()) -> list[Part]:
    return [Part(diameter, None if count == FILLER else count, name, done)
            for name, diameter, count, done in zip(names, diameters, wanted, added or itertools.repeat(0))]
