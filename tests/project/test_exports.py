"""The shared library exports exactly the functions of repack.h, and needs only the C and C++ runtimes."""
import os
import re
import subprocess
import unittest
from pathlib import Path

HEADER = Path(__file__).resolve().parents[2] / "include_c" / "repack.h"


def symbols(which: str) -> set[str]:
    listing = subprocess.check_output([os.environ["NM"], "--dynamic", which, os.environ["LIBRARY"]], text=True)
    return {line.split()[-1].split("@")[0] for line in listing.splitlines()}


class Exports(unittest.TestCase):
    def test_exports_match_the_header(self) -> None:
        header = HEADER.read_text(encoding="utf-8")
        declared = set(re.findall(r"^REPACK_API [^(;]*?\b(repack_\w+)\(", header, re.MULTILINE))
        self.assertIn("repack_solve", declared)
        self.assertEqual(symbols("--defined-only"), declared)

    def test_needs_no_multiprecision_library(self) -> None:
        needed = symbols("--undefined-only")
        self.assertTrue(needed)
        self.assertEqual([name for name in needed if re.match("__gmp|mpfr_", name)], [])
