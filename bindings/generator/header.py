"""Parses repack.h into its enumerations and functions, with their comments.

This is no parser of C. It reads the few forms that the header uses, and refuses what it would get wrong.
"""
import os
import re
from dataclasses import dataclass

COMMENT = r"/\*\*(?P<doc>(?:(?!\*/).)*)\*/\s*"
PARAMETER = r"(?:REPACK_(?P<mark>[A-Z_]+)(?:\((?P<width>\d+)\))?\s+)?(?P<type>[\w\s*]+?)\s+(?P<name>\w+)"


class HeaderError(Exception):
    """The header breaks a rule that the bindings rely on."""


@dataclass(frozen=True)
class Parameter:
    name: str
    type: str  # For an output or an array, this is the type that it points to.
    mark: str  # OUT, OUT_BYTES, IN_ARRAY, OUT_ARRAY, or empty.
    width: int = 1  # The number of elements for each item of an array.


@dataclass(frozen=True)
class Function:
    name: str  # Without "repack_".
    doc: str
    parameters: list[Parameter]
    section: str  # The title of the last "----" comment before it.
    returns: str

    @property
    def can_fail(self) -> bool:
        return self.returns == "repack_code" and self.parameters[-1].type == "repack_error*"

    @property
    def arguments(self) -> list[Parameter]:
        """The parameters but for the error."""
        return self.parameters[:-1] if self.can_fail else self.parameters


@dataclass(frozen=True)
class Enumerator:
    name: str  # In lower case, without the words that all of its enumeration start with.
    value: int
    doc: str

    @property
    def label(self) -> str:
        """What the library's function repack_ENUMERATION_name calls it."""
        return self.name.replace("color_", "color-")


@dataclass(frozen=True)
class Enumeration:
    name: str  # Without "repack_".
    doc: str
    enumerators: list[Enumerator]


def _doc(match: re.Match[str]) -> str:
    if not match["doc"]:
        raise HeaderError(f"{match['name']} has no /** comment */")
    return " ".join(re.sub(r"\n\s*\*", " ", match["doc"]).split())


def enumerations(header: str) -> list[Enumeration]:
    """REPACK_OK is left out, since the bindings have a code only when a call has failed."""
    found = []
    for match in re.finditer(rf"(?:{COMMENT})?typedef int32_t (?P<name>\w+);\s*enum {{(?P<body>.*?)}};", header, re.S):
        every = re.finditer(rf"(?:{COMMENT})?(?P<name>REPACK_\w+)(?: = (?P<value>\d+))?", match["body"], re.S)
        items = [item for item in every if item["name"] != "REPACK_OK"]
        if not all(item["value"] for item in items):
            raise HeaderError(f"each enumerator of {match['name']} needs a stated value of 0 or more")
        start = os.path.commonprefix([item["name"] for item in items]).rindex("_") + 1
        enumerators = [Enumerator(item["name"][start:].lower(), int(item["value"]), _doc(item)) for item in items]
        found.append(Enumeration(match["name"].removeprefix("repack_"), _doc(match), enumerators))
    return found


def _parameter(text: str, function: str, handles: list[str]) -> Parameter:
    match = re.fullmatch(PARAMETER, " ".join(text.split()))
    if not match:
        raise HeaderError(f"{function} has a parameter of an unknown form: {text.strip()}")
    if match["mark"]:
        return Parameter(match["name"], match["type"].removesuffix("*"), match["mark"], int(match["width"] or 1))
    needs_no_mark = ["const char*", "void*"] + [f"{const}{handle}*" for handle in handles for const in ("", "const ")]
    if match["type"].endswith("*") and match["type"] not in needs_no_mark:
        raise HeaderError(f"{match['name']} of {function} needs a mark, such as REPACK_OUT")
    return Parameter(match["name"], match["type"], "")


def functions(header: str) -> list[Function]:
    handles = re.findall(r"typedef struct (\w+)", header)
    found = []
    declaration = rf"(?:{COMMENT})?^REPACK_API (?P<returns>[^(]*)\b(?P<name>\w+)\((?P<list>[^;]*)\);"
    for match in re.finditer(declaration, header, re.S | re.M):
        parameters = [_parameter(text, match["name"], handles) for text in match["list"].split(",") if text != "void"]
        section = ["", *re.findall(r"\* ---- ([\w ]*\w)", header[:match.start()])][-1]
        found.append(Function(match["name"].removeprefix("repack_"), _doc(match), parameters, section,
                              match["returns"].strip()))
    return found


def for_swig(header: str) -> str:
    """The header with each marked parameter renamed after its mark, since a typemap can match only types and names.

    The names are OUT, OUT_BYTES, IN_ARRAY, OUT_ARRAY_<width>, and CAPACITY for the room in the output arrays.
    """
    def rename(match: re.Match[str]) -> str:
        if not match["mark"]:
            return match[0]
        return f"{match['type']} {match['mark']}" + (f"_{match['width']}" if match["mark"] == "OUT_ARRAY" else "")

    def declaration(match: re.Match[str]) -> str:
        renamed = re.sub(rf"{PARAMETER}(?=,|\);)", rename, re.sub(r"(?<=[,(])\s+", "", match[0]))
        return re.sub(r"(OUT_ARRAY_\d+,int64_t) \w+", r"\1 CAPACITY", renamed)

    return re.sub(r"^REPACK_API [^;]*;", declaration, header, flags=re.M)
