"""Each option is declared once, in src/capi/option_table.h. What is written by hand agrees with that table.

The flags of --help come from the table, and test_man_page.py holds the man page to those.
"""
import re
import unittest
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
TABLE = "src/capi/option_table.h"
FIELDS = {"options": ["src/model/question.h", "src/run/limits.h"], "read_options": ["src/io/reading.h"]}
BY_HAND = {"options_set_moves_all", "options_set_progress_callback", "read_options_set_size",
           "read_options_set_round_sheet"}
# The parameters of a setter. Any other type is passed as a repack_TYPE.
C_TYPES = {"switch": ["repack_flag"], "int32": ["int32_t"], "int64": ["int64_t"], "move_budget": ["int64_t"],
           "uint64": ["uint64_t"], "real": ["double"], "factor": ["double"], "length": ["double"],
           "point": ["double", "double"], "text": ["const char*"]}

BUILT = {"dist", "generated"}  # Folders that the build of the npm package writes.
MOST_FILES = 8
# These state the problem, so each solver or each reader must look at them, and the npm package's types for fit and
# plan name some. Only a new solver, reader or binding may raise a count.
WIDELY_USED = {"add": 17, "moves": 11, "minimize_moves": 12, "method": 11, "diameter": 15, "default_diameter": 10,
               "origin": 9, "gap": 9, "decimal_mark": 9}


class Option(NamedTuple):
    handle: str
    name: str
    type: str
    default: str
    flag: str
    value: str


def read(path: str) -> str:
    return (ROOT / path).read_text(encoding="utf-8")


def table() -> list[Option]:
    parts = read(TABLE).split("#define ")[1:]
    entry = r'OPTION\((\w+), (\w+), \w+, "[^"]*", "([^"]*)",[\s\\]+\w+, "([^"]*)", "([^"]*)",'
    return [Option(handle, *found) for handle, part in zip(FIELDS, parts) for found in re.findall(entry, part)]


def names_option(path: str, text: str, option: Option) -> bool:
    """A name such as `gap` is also a plain word or a field of other types. It counts only where it is the option."""
    name = option.name
    if name.split("_")[0] not in text.lower():
        return False
    if path == TABLE or path in FIELDS[option.handle]:
        return re.search(rf"\b{name}\b( =|[;,])", text) is not None
    distinctive = "_" in name and name not in ("arc_error", "given_tolerance", "plan_sheet")
    if path.startswith("bindings/"):
        code = re.sub(r"(?m)^\s*(?:/?\*|//|# ).*", "", text)
        spelled = re.search(rf"(?i)(?:\b|_|set|with){name.replace('_', '_?')}\b", code) is not None
        return spelled and (distinctive or "options" in Path(path).name.lower())
    text = re.sub(r'//.*|"(?:\\.|[^"\\\n])*"', "", text)  # A comment or a message may mention any option.
    member = rf"(?i)(?:options|question|effort|input|asked)\w*(?:\(\))?(?:\.|->|::){name}\b"
    pattern = rf"\b{name}_?\b(?!\()" if distinctive else member
    return re.search(pattern, text) is not None or f"options_set_{name}(" in text


class Options(unittest.TestCase):
    def setUp(self) -> None:
        self.options = table()
        self.assertEqual(len(self.options), read(TABLE).count("  OPTION("))
        self.assertIn("stall_limit", [option.name for option in self.options])

    def test_the_table_includes_nothing(self) -> None:
        self.assertNotRegex(read(TABLE), r"#\s*include")

    def test_the_header_declares_the_setters_of_the_table(self) -> None:
        header = re.sub(r"/\*.*?\*/", "", read("include_c/repack.h"), flags=re.DOTALL)
        header = header.replace("repack_work", "int64_t")  # That name only tells the bindings the unit.
        declared = {name: [" ".join(parameter.split()[:-1]) for parameter in parameters.split(",")[1:-1]]
                    for name, parameters in re.findall(r"repack_((?:read_)?options_set_\w+)\(([^)]*)\)", header)
                    if name not in BY_HAND}
        self.assertEqual(declared, {f"{option.handle}_set_{option.name}": C_TYPES.get(option.type)
                                    or [f"repack_{option.type}"] for option in self.options})

    def test_the_manual_has_each_flag_with_its_default(self) -> None:
        rows = re.findall(r"^\| `(--[^`]*)` \|(?:.*\|)?(.*)\|$", read("docs/cli.md").replace("\\|", "/"), re.MULTILINE)
        documented = {flag: re.sub(r"`|\[|\]\(.*\)", "", default).strip() for flag, default in reversed(rows)}
        for option in self.options:
            if option.flag:
                usage = f"{option.flag} {option.value}".strip().replace("|", "/")
                self.assertEqual(documented.get(usage), option.default, f"{usage} in docs/cli.md")

    def test_a_number_shown_as_the_default_is_the_one_that_the_field_starts_with(self) -> None:
        checked = []
        for option in self.options:
            fields = "".join(map(read, FIELDS[option.handle]))
            start = re.search(rf"\b{option.name} = ([\d.]+);", fields)
            if start and re.fullmatch(r"[\d.]+", option.default):
                self.assertEqual(float(start[1]), float(option.default), option.name)
                checked.append(option.name)
        self.assertIn("time_limit", checked)

    def test_an_option_is_named_in_few_files(self) -> None:
        sources = {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8", errors="replace")
                   for folder in ("src", "include_c", "bindings") for path in (ROOT / folder).rglob("*")
                   if path.is_file() and path.suffix not in (".md", ".pyc")
                   and not BUILT & set(path.relative_to(ROOT).parts)}
        for option in self.options:
            files = sorted(path for path, text in sources.items() if names_option(path, text, option))
            with self.subTest(option.name):
                self.assertLessEqual({TABLE, "include_c/repack.h"}, set(files))
                self.assertLessEqual(len(files), WIDELY_USED.get(option.name, MOST_FILES), files)
