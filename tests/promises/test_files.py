"""Every file that a release saved opens whole in the command that the variable REPACK names."""
import os
import tempfile
import unittest
from pathlib import Path

from releases import RECORDS, releases
from saved_files import faults_in, faults_of, unverified

REPACK = Path(os.environ["REPACK"])

# A file, text of it, what a reader might take that for, and the start of the fault.
LOSSES = [
    ("moved.json", '"locked": true', '"locked": false', "disks is"),
    ("moved.json", "6.1000000000000005", "6.1", "disks is"),
    ("moved.json", '"gap"', '"novelty": 1, "gap"', "repack: warning"),
    ("moved.json", '"format": 1', '"format": 99', "it does not open"),
    ("moved.csv", "'007", "'008", "disks is"),
    ("moved.dxf", "gap=0.5", "gap=0.25", "gap is"),
    ("moved.dxf", "gap=0.5", "gap=9", "it is not valid"),
    ("round.json", '"round": true', '"round": false', "round is"),
    ("slots.dxf", "arc_error=0.05", "arc_error=0", "arc_error is"),
    ("outline.json", "[16, 23, 2]", "[16, 23, 1]", "keep_out is"),
    ("curves.json", '"curve_error": ', '"curve_error": 0, "was": ', "curve_error of shape 0 is"),
    ("plan.json", '"round": true', '"round": false', "round is"),
    ("order.json", '"name": "lid"', '"name": "cap"', "disks[0].name is"),
    ("measured.dxf", "given_tolerance=0.25", "given_tolerance=0.5", "given_tolerance of shape 0 is"),
    ("plan.csv", ",2,'32x11", ",1,'32x11", "disks is"),
]


class Files(unittest.TestCase):
    def test_every_saved_file_opens_whole(self) -> None:
        for release in releases():
            self.assertLessEqual({".json", ".dxf", ".csv", ".tsv"}, {file.suffix for file in release.glob("saved/*")})
            self.assertEqual(faults_in(REPACK, release / "saved"), [], release.name)

    def test_every_saved_certificate_verifies(self) -> None:
        folders = sorted(RECORDS.glob("*/certificates"))
        self.assertTrue(folders)
        for folder in folders:
            self.assertEqual(unverified(REPACK.with_name("repack-verify"), folder), [], folder)
        self.assertIn("Not verified", "".join(unverified(REPACK.with_name("repack-verify"), releases()[-1] / "inputs")))

    def test_a_loss_is_reported(self) -> None:
        for name, old, new, fault in LOSSES:
            with self.subTest(name=name, old=old), tempfile.TemporaryDirectory() as folder:
                file = min(RECORDS.glob(f"*/saved/{name}"))
                copy = Path(folder, name)
                copy.write_bytes(file.read_bytes().replace(old.encode(), new.encode()))
                faults = faults_of(REPACK, copy, file.with_suffix(".json"))
                self.assertIn(fault, [found[:len(fault)] for found in faults], faults)
