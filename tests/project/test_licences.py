"""Closed products embed the library, so none of CGAL's GPL headers may reach it, however indirectly."""
import json
import os
import re
import shlex
import subprocess
import unittest
from pathlib import Path

# Told by the object's folder, as the sources of a unity build lie in the build tree.
SHIPPED = re.compile(r" -o \S*CMakeFiles/repack_(objects|cli_objects|cli)\.dir/")
PERMITTED = re.compile(r"SPDX-License-Identifier:\s*\(?\s*(LGPL-|BSL-1\.0|MIT\b|CC0-)")


def included_files(entry: dict[str, str]) -> set[Path]:
    """All that the compiler reads for one entry of compile_commands.json."""
    words = shlex.split(entry["command"])
    output = words.index("-o")
    words[output:output + 2] = ["-M"]
    rule = subprocess.check_output(words, cwd=entry["directory"], text=True)
    return {Path(entry["directory"], name) for name in shlex.split(rule.replace("\\\n", " "))[1:]}


def permitted(header: Path) -> bool:
    return PERMITTED.search(header.read_text(errors="replace")) is not None


class Licences(unittest.TestCase):
    def test_cgal_headers_are_not_gpl(self) -> None:
        entries = json.loads(Path(os.environ["COMPILE_COMMANDS"]).read_text(encoding="utf-8"))
        headers = {path for entry in entries if SHIPPED.search(entry["command"])
                   for path in included_files(entry) if "CGAL" in path.parts}
        self.assertTrue(headers)
        self.assertEqual(sorted(str(path) for path in headers if not permitted(path)), [])

        cgal = next(path.parent for path in headers if path.parent.name == "CGAL")
        self.assertFalse(permitted(cgal / "convex_hull_2.h"), "a header that is known to be GPL passed")
