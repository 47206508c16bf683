"""docs/c-api.md lists the functions of repack.h, all of them and no others."""
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADER = (ROOT / "include_c" / "repack.h").read_text(encoding="utf-8")
PAGE = (ROOT / "docs" / "c-api.md").read_text(encoding="utf-8")


class ApiReference(unittest.TestCase):
    def test_the_index_matches_the_header(self) -> None:
        index = PAGE.partition("\n## Functions\n")[2].partition("\n## ")[0]
        rows = re.findall(r"^\|[^|]*\| `(repack_\w*)` \|(.*)\|$", index, re.MULTILINE)
        listed = [prefix + name for prefix, names in rows for name in re.findall(r"`(\w+)`", names)]
        declared = re.findall(r"^REPACK_API [^(;]*?\b(repack_\w+)\(", HEADER, re.MULTILINE)
        self.assertIn("repack_solve", declared)
        self.assertCountEqual(listed, declared)

    def test_the_page_uses_no_name_that_the_header_lacks(self) -> None:
        pattern = r"\b(?:repack|REPACK)_\w*[^\W_]\b"
        used = set(re.findall(pattern, PAGE))
        self.assertIn("repack_solve", used)
        self.assertEqual(used - set(re.findall(pattern, HEADER)), set())

    def test_the_header_documents_each_function(self) -> None:
        self.assertEqual(re.findall(r"(?<!\*/)\nREPACK_API [^(]*", HEADER), [])
