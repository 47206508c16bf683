"""The DLLs need only Windows itself, export only what they should, and make no aligned move of a wide register."""
import os
import re
import unittest
from pathlib import Path

from pe import SYSTEM_DLLS, exported_names, imported_dlls, objdump

HEADER = Path(__file__).resolve().parents[2] / "include_c" / "repack.h"


class Binaries(unittest.TestCase):
    def test_only_system_dlls_are_imported(self) -> None:
        for binary in os.environ["DLL"], os.environ["PLUGIN"]:
            imported = imported_dlls(binary)
            self.assertIn("kernel32.dll", imported)
            self.assertLessEqual(imported, SYSTEM_DLLS, binary)

    def test_exports_match_the_header(self) -> None:
        header = HEADER.read_text(encoding="utf-8")
        declared = set(re.findall(r"^REPACK_API [^(;]*?\b(repack_\w+)\(", header, re.MULTILINE))
        self.assertIn("repack_solve", declared)
        self.assertEqual(exported_names(os.environ["DLL"]), declared)

    def test_the_static_library_adds_no_exports(self) -> None:
        names = exported_names(os.environ["PLUGIN"])
        self.assertEqual({name for name in names if "repack" in name or "plugin" in name}, {"plugin_solve"})

    def test_wide_moves_are_unaligned(self) -> None:
        """Holds for the kernels that this processor cannot run, too."""
        moves = set(re.findall(r"\t(vmov\w+) .*%([yz]mm)", objdump("--disassemble", os.environ["DLL"])))
        self.assertLessEqual({("vmovups", "ymm"), ("vmovups", "zmm")}, moves)
        self.assertEqual([move for move in moves if move[0].startswith(("vmovap", "vmovdqa"))], [])
