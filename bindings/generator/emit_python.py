"""Writes Python's enumerations, the typed raw layer, and base classes with the properties and keyword options."""
import re

from header import Function
from model import FLAG, OWNERS_OF_GETTERS, OWNERS_OF_OPTIONS, SECONDS, TEXT, Api, Member, Option, pascal, translate

# For each C type: its kind in _native.py, and its Python type.
TYPES = {"double": ("f64", "float"), SECONDS: ("f64", "float"), "int32_t": ("i32", "int"), "int64_t": ("i64", "int"),
         "repack_work": ("i64", "int"), "uint64_t": ("u64", "int"), "uint8_t": ("u8", "int"), "char": ("u8", "int"),
         FLAG: ("flag", "bool"), TEXT: ("text", "str"), "void": ("void", "None")}
# _native.py calls these itself, or a run is watched without them.
NOT_BOUND = re.compile(r"_free$|^error_|_callback$|_apply_choice$")
RENAMED = {"yield": "area_yield"}  # Python reserves the word.
START = '"""Generated from repack.h. Do not edit."""\nfrom __future__ import annotations\n\n'
WATCHING = "control: Control | None = None, progress: Callable[[Progress], object] | None = None"
WATCHING_DOCS = ["control: Cancels and watches the run from other threads.",
                 "progress: Is called on this thread, some 20 times a second and at the end."]
PARTS = "parts: Iterable[Part | tuple[Any, ...]] = ()"
PARTS_DOC = "parts: An order of several sizes, in place of the number of disks."


def _type(api: Api, c_type: str) -> tuple[str, str]:
    name = c_type.removeprefix("const ").removeprefix("repack_")
    if c_type in api.enumerations:
        return f"enum:{pascal(name)}", pascal(name)
    return TYPES.get(c_type) or TYPES.get(name) or (f"handle:{name.rstrip('*')}", "Handle")


def _accepted(api: Api, c_type: str) -> str:
    return _type(api, c_type)[1] + (" | str" if c_type in api.enumerations else "")


def _docstring(text: str, indent: int, keywords: tuple[str, ...] = ()) -> str:
    lines = [text, *(["", "Args:", *(f"    {line}" for line in keywords), ""] if keywords else [])]
    body = translate(f"\n{' ' * indent}".join(lines), str, "`{}`").replace("REPACK_UNLIMITED", "-1")
    return f"{' ' * indent}{body!r}\n"


def _raw(api: Api, function: Function) -> str:
    inputs, outputs = [], [] if function.can_fail else [_type(api, function.returns)[1]]
    for each in function.arguments:
        if each.mark in ("", "IN_ARRAY"):
            inputs.append("Any" if each.mark else "Path" if each.name == "path" else _accepted(api, each.type))
        else:
            outputs.append({"OUT_ARRAY": "array[Any]", "OUT_BYTES": "int"}.get(each.mark, _type(api, each.type)[1]))
    result = "None" if not outputs else outputs[0] if len(outputs) == 1 else f"tuple[{', '.join(outputs)}]"
    parameters = [(each.name, each.mark, _type(api, each.type)[0], each.width) for each in function.arguments]
    returns = "code" if function.can_fail else _type(api, function.returns)[0]
    return (f"{function.name}: Callable[[{', '.join(inputs)}], {result}] = "
            f"bind({function.name!r}, {returns!r}, {parameters})\n")


def _properties(api: Api, owner: str, getter: Member) -> str:
    """A point is one property, and any other pair two."""
    call, setter = f"api.{getter.function}(self._handle)", api.setter_of(owner, getter)
    if getter.is_point:
        parts = [(getter.name, getter.doc, "tuple[float, float]", call, "*value")]
    else:
        names = [name for name, _ in getter.parts()]
        parts = [(name, doc, _type(api, value.type)[1], call if len(names) == 1 else f"{call}[{index}]",
                  ", ".join("value" if other == name else f"self.{other}" for other in names))
                 for index, ((name, doc), value) in enumerate(zip(getter.parts(), getter.values))]
    code = ""
    for name, doc, python_type, value, arguments in parts:
        name = RENAMED.get(name, name)
        code += f"\n    @property\n    def {name}(self) -> {python_type}:\n{_docstring(doc, 8)}        return {value}\n"
        if setter:
            code += (f"\n    @{name}.setter\n    def {name}(self, value: {python_type}) -> None:\n"
                     f"        api.{setter.function}(self._handle, {arguments})\n")
    return code


def _keyword(api: Api, option: Option) -> tuple[str, str, str]:
    """The parameter, its line of the docstring, and the statement that passes it to C."""
    name, setter = option.name, option.setter
    python_type, doc, call = _accepted(api, setter.values[-1].type), setter.doc, f"api.{setter.function}(handle"
    statement = f"{call}, {name})"
    if option.is_table:
        python_type, statement = f"Mapping[str, {python_type}]", f"for item in {name}.items(): {call}, *item)"
    elif len(setter.values) == 2:
        python_type, statement = "tuple[float, float]", f"{call}, *{name})"
        doc += f" It is ({', '.join(value.name for value in setter.values)})."
    elif option.set_all:
        python_type += ' | Literal["all"]'
        doc += f' With "all": {option.set_all.doc}'
        statement = f'api.{option.set_all.function}(handle) if {name} == "all" else {statement}'
    return (f"{name}: {python_type} | None = None", f"{name}: {doc}",
            f"    if {name} is not None:\n        {statement}\n")


class _Keywords:
    def __init__(self, api: Api, owner: str, options: list[Option]) -> None:
        parameters, self.docs, statements = zip(*(_keyword(api, option) for option in options))
        self.parameters = ", ".join(parameters)
        self.handle = f"_{owner}({', '.join(f'{option.name}={option.name}' for option in options)})"
        self.maker = (f"\n\ndef _{owner}({self.parameters}) -> Handle:\n    handle = api.{owner}_new()\n"
                      f"{''.join(statements)}    return handle\n")


def _run(api: Api, name: str, function: str, keywords: _Keywords, returns: str) -> str:
    counts = function.startswith("fit_")
    doc = re.sub(r" (`options`|`control`|Of `options`|The next three)[^.]*\.", "", api.functions[function].doc)
    return (f"\n    def {name}(self, {'count: int = 0, ' if counts else ''}*, {keywords.parameters}, {PARTS}, "
            f"{WATCHING}) -> {returns}:\n{_docstring(doc, 8, (*keywords.docs, PARTS_DOC, *WATCHING_DOCS))}"
            f"        return self._run(api.{function}, {'(count,)' if counts else '()'}, {keywords.handle}, "
            "parts, control, progress)\n")


def _reader(name: str, doc: str, source: str, keywords: _Keywords, returns: str) -> str:
    docs = ("format: By default it goes by the file's ending, or else by its content.", *keywords.docs,
            "choices: Those that settle earlier doubts. They override the other keywords.")
    kind = source.partition(":")[0]
    return (f"\n    @classmethod\n    def {name}(cls, {source}, *, format: Format | str = Format.AUTO, "
            f"{keywords.parameters}, choices: Iterable[Choice] = ()) -> {returns}:\n{_docstring(doc, 8, docs)}"
            f"        return cls._read(Source({kind}={kind}), format, with_choices({keywords.handle}, choices))\n")


def _readers(keywords: _Keywords, doc: str, returns: str) -> str:
    return (_reader("read", doc, "path: Path", keywords, returns) +
            _reader("parse", "Like `read`, from the content of a file.", "content: str | bytes", keywords, returns) +
            f"\n    @classmethod\n    def _read(cls, source: Source, format: Format | str, options: Handle) -> "
            f"{returns}:\n        raise NotImplementedError\n")


def _bases(api: Api) -> str:
    options, reading = (api.options(owner) for owner in OWNERS_OF_OPTIONS)
    limits = [option for option in options if option.setter.section == "Options of every run"]
    solving, fitting = _Keywords(api, "options", options), _Keywords(api, "options", limits)
    planning = _Keywords(api, "options", [option for option in options if option.name in ("add", "moves")] + limits)
    readers = _Keywords(api, "read_options", reading)
    classes = {owner: "".join(_properties(api, owner, getter) for getter in api.getters(owner))
               for owner in OWNERS_OF_GETTERS}
    classes["instance"] += _run(api, "solve", "solve", solving, "Result") + "".join(
        _run(api, name, name, fitting, "Result") for name in api.functions if name.startswith("fit_"))
    classes["inventory"] = _run(api, "plan", "inventory_plan", planning, "Plan")
    for owner, answer in ("instance", "Result"), ("inventory", "Plan"):
        classes[owner] += ("\n    def _run(self, function: Callable[..., Handle], counts: tuple[int, ...], "
                           f"options: Handle, {PARTS}, {WATCHING}) -> {answer}:\n        raise NotImplementedError\n")
    classes["instance"] += _readers(readers, "Reads a file of JSON, DXF, SVG, CSV, TSV or Packomania.", "Instance")
    classes["order"] = _readers(readers, "Reads a table of diameter, count and name.", "Order")
    classes["layer"] = _readers(readers, "Lists the layers of a DXF or SVG drawing.", "list[Layer]")
    return solving.maker + readers.maker + "".join(
        f"\n\nclass {pascal(owner)}Base:\n    _handle: Handle\n{code}" for owner, code in classes.items())


def files(api: Api) -> dict[str, str]:
    enums = ""
    for each in api.enumerations.values():
        members = "".join(f"    {item.name.upper()} = {item.label!r}\n{_docstring(item.doc, 4)}"
                          for item in each.enumerators)
        enums += f"\n\nclass {pascal(each.name)}(Named):\n{_docstring(each.doc, 4)}{members}"
    numbers = {pascal(each.name): {item.label: item.value for item in each.enumerators}
               for each in api.enumerations.values()}
    names = ", ".join(numbers)
    return {
        "_enums.py": f'{START}import enum\n\n\nclass Named(str, enum.Enum):\n    """A member equals its name in files, '
                     'and that string may be given in its place."""\n\n    def __str__(self) -> str:\n'
                     f"        return str(self.value)\n{enums}\n\nNUMBERS = {numbers}\n",
        "_api.py": f"{START}from array import array\nfrom typing import Any, Callable\n\nfrom ._enums import {names}\n"
                   "from ._native import Handle, Path, bind\n\n" +
                   "".join(_raw(api, each) for each in api.functions.values() if not NOT_BOUND.search(each.name)),
        "_bases.py": f"{START}from collections.abc import Callable, Iterable, Mapping\n"
                     "from typing import TYPE_CHECKING, Any, Literal\n\nfrom . import _api as api\n"
                     f"from ._enums import {names}\nfrom ._files import Source, with_choices\n"
                     "from ._native import Handle, Path\n\nif TYPE_CHECKING:\n"
                     "    from . import Choice, Control, Instance, Layer, Order, Part, Plan, Progress, Result\n" +
                     _bases(api),
    }
