"""Loads the native library, and calls it by the signatures in _api.py. Outputs are returned, and failures raised."""
from __future__ import annotations

import ctypes
import operator
import os
import pathlib
import platform
import re
import sys
from array import array
from typing import Any, Callable, Optional, Union

from . import _enums
from ._errors import BY_CODE, Choice, Error, InvalidArgumentError
from ._values import Place

Path = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]
Parameter = tuple[str, str, str, int]  # Its name, its mark in the header, its kind, and an array's width.

C_TYPES: dict[str, Any] = {
    "f64": ctypes.c_double, "i32": ctypes.c_int32, "i64": ctypes.c_int64, "u64": ctypes.c_uint64, "u8": ctypes.c_uint8,
    "flag": ctypes.c_int32, "enum": ctypes.c_int32, "code": ctypes.c_int32, "text": ctypes.c_char_p,
    "handle": ctypes.c_void_p, "void": None}
ARRAY_CODES = {"f64": "d", "i64": "q", "u8": "B", "enum": "i"}
RANGES = {"i32": range(-2**31, 2**31), "i64": range(-2**63, 2**63), "u64": range(2**64)}
# These take long, and are given only handles that no other thread can change. The rest keep the GIL, which is all
# that guards a handle against a change from two threads at once.
SLOW = re.compile(r"^(solve|fit_|check|inventory_plan|control_best)|_(read|write)_(cut_|certificate_)?(file|buffer)$")


def _library_path() -> str:
    system = {"win32": "win", "darwin": "osx"}.get(sys.platform, sys.platform)
    machine = platform.machine().lower()
    name = f"{system}-" + {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64"}.get(machine, machine)
    natives = pathlib.Path(__file__).with_name("natives")
    for path in natives.glob(f"{name}/*repack*"):
        return str(path)
    others = ", ".join(sorted(folder.name for folder in natives.glob("*"))) or "none"
    raise ImportError(f"this copy of repack has no native library for {name}; it has {others}")


RELEASING_GIL = ctypes.CDLL(_library_path())
_KEEPING_GIL = ctypes.PyDLL(_library_path())


def _function(name: str, returns: str, c_types: list[Any]) -> Any:
    function = (RELEASING_GIL if SLOW.search(name) else _KEEPING_GIL)[f"repack_{name}"]
    function.restype, function.argtypes = C_TYPES[returns.partition(":")[0]], c_types
    return function


class Handle:
    """Owns a handle of the C API. It is false if that is NULL."""
    __slots__ = ("_as_parameter_", "_free")
    _frees: dict[str, Any] = {}

    def __init__(self, kind: str, pointer: Optional[int]) -> None:
        if kind not in self._frees:
            self._frees[kind] = _function(f"{kind}_free", "void", [ctypes.c_void_p])
        self._free, self._as_parameter_ = self._frees[kind], pointer

    def __bool__(self) -> bool:
        return self._as_parameter_ is not None

    def __del__(self) -> None:
        self._free(self._as_parameter_)


def _text(name: str, value: Any) -> bytes:
    if name != "path" and not isinstance(value, str):
        raise TypeError(f"{name} must be a str, not {type(value).__name__}")
    encoded: bytes = os.fsencode(value) if name == "path" else value.encode("utf-8", "surrogatepass")
    if b"\0" in encoded:
        raise InvalidArgumentError(f"{name} must not hold a null character")
    return encoded


def _to_c(name: str, kind: str, value: Any) -> Any:
    if kind == "text":
        return _text(name, value)
    if kind == "flag":
        return bool(value)
    if kind.startswith("enum:"):
        numbers = _enums.NUMBERS[kind.partition(":")[2]]
        if not isinstance(value, str) or str(value) not in numbers:
            raise InvalidArgumentError(f"{name} must be one of {', '.join(numbers)}, not {value!r}")
        return numbers[str(value)]
    if kind.startswith("handle:"):
        return value
    if not hasattr(value, "__float__" if kind == "f64" else "__index__"):
        raise TypeError(f"{name} must be {'a number' if kind == 'f64' else 'an int'}, not {type(value).__name__}")
    if kind == "f64":
        return float(value)
    # ctypes would silently keep only the low bits.
    if operator.index(value) not in RANGES[kind]:
        raise InvalidArgumentError(f"{name} is out of range: {value}")
    return operator.index(value)


def member(enumeration: Any, number: int) -> Any:
    """The member of one of the enumerations that has this value in C."""
    return next(enumeration(label) for label, own in _enums.NUMBERS[enumeration.__name__].items() if own == number)


def _from_c(kind: str, value: Any) -> Any:
    family, _, name = kind.partition(":")
    if family == "handle":
        return Handle(name, value)
    if family == "enum":
        return member(getattr(_enums, name), value)
    return value.decode("utf-8", "replace") if kind == "text" else bool(value) if kind == "flag" else value


def bind(name: str, returns: str, parameters: list[Parameter]) -> Callable[..., Any]:
    """Makes a Python function of repack_NAME. An array going in is bytes, an array or None."""
    c_types = [ctypes.c_void_p if mark else C_TYPES[kind.partition(":")[0]] for _, mark, kind, _ in parameters]
    function = _function(name, returns, c_types + [ctypes.c_void_p] * (returns == "code"))
    wanted = sum(mark in ("", "IN_ARRAY") for _, mark, _, _ in parameters)

    def call(*values: Any) -> Any:
        if len(values) != wanted:
            raise TypeError(f"repack_{name} takes {wanted} values, not {len(values)}")
        inputs = iter(values)
        arguments: list[Any] = []
        outputs: list[tuple[str, Any]] = []
        for parameter, mark, kind, width in parameters:
            if not mark:
                arguments.append(_to_c(parameter, kind, next(inputs)))
                continue
            if mark in ("OUT", "OUT_BYTES"):
                outputs.append((kind, C_TYPES[kind.partition(":")[0]]()) if mark == "OUT" else ("", ctypes.c_void_p()))
                arguments.append(ctypes.byref(outputs[-1][1]))
                continue
            if mark == "OUT_ARRAY":  # The room in these is always the function's last input.
                outputs.append(("array", array(ARRAY_CODES[kind.partition(":")[0]], [0]) * (width * values[-1])))
            data = outputs[-1][1] if mark == "OUT_ARRAY" else next(inputs)
            arguments.append(data.buffer_info()[0] if isinstance(data, array) else data)
        results = [] if returns == "code" else [_from_c(returns, function(*arguments))]
        if returns == "code":
            error = _new_error()
            if function(*arguments, error) != 0:
                raise _exception(error)
        results += [output if kind == "array" else _from_c(kind, output.value) for kind, output in outputs]
        return tuple(results) if len(results) > 1 else results[0] if results else None

    return call


def _of_error(name: str, returns: str, *indices: str) -> Callable[..., Any]:
    return bind(f"error_{name}", returns, [("error", "", "handle:error", 1), *((i, "", "i64", 1) for i in indices)])


_error_new = _function("error_new", "code", [ctypes.c_void_p])
_code, _message, _cause = _of_error("code", "enum:Code"), _of_error("message", "text"), _of_error("cause", "text")
_choice_count, _label = _of_error("choice_count", "i64"), _of_error("choice_label", "text", "choice")
_setting_count = _of_error("choice_setting_count", "i64", "choice")
_option, _value = (_of_error(f"choice_{name}", "text", "choice", "setting") for name in ("option", "value"))
_place = bind("error_choice_place", "flag", [("error", "", "handle:error", 1), ("choice", "", "i64", 1),
                                             *((side, "OUT", "f64", 1) for side in Place._fields)])


def _new_error() -> Handle:
    pointer = ctypes.c_void_p()
    if _error_new(ctypes.byref(pointer)) != 0:
        raise MemoryError
    return Handle("error", pointer.value)


def _choice(error: Handle, choice: int) -> Choice:
    settings = tuple((_option(error, choice, i), _value(error, choice, i))
                     for i in range(_setting_count(error, choice)))
    has_place, *sides = _place(error, choice)
    return Choice(_label(error, choice), settings, Place(*sides) if has_place else None)


def _exception(error: Handle) -> Error:
    exception = BY_CODE[_code(error)](_message(error))
    exception.cause = _cause(error)
    exception.choices = tuple(_choice(error, i) for i in range(_choice_count(error)))
    return exception
