"""Each mutant in bench/ still applies to the source. A rename would else disarm it unseen."""
import runpy
import sys
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "bench"))
MUTANTS = [mutant for name in ("mutants.py", "checker_mutants.py")
           for mutant in runpy.run_path(str(ROOT / "bench" / name))["MUTANTS"]]


class Mutants(unittest.TestCase):
    def test_each_changes_its_file_in_one_place(self) -> None:
        self.assertTrue(MUTANTS)
        for mutant in MUTANTS:
            with self.subTest(mutant.name):
                source = (ROOT / mutant.file).read_text(encoding="utf-8")
                self.assertNotEqual(mutant.apply(source), source)

    def test_a_stale_one_is_refused(self) -> None:
        with self.assertRaisesRegex(ValueError, "0 times"):
            MUTANTS[0].apply("")
