"""Runs the built command, which the variable REPACK names, in a folder of its own."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

REPACK = os.environ["REPACK"]
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"

# Runs end by an answer or by a work limit, so that a slow machine changes no outcome.
PATIENT = ("--time-limit", "300")

Json = dict[str, Any]


def strip(width: float, *centres: float) -> Json:
    """One row of unit disks: what fits is plain to see."""
    return {"width": width, "height": 1, "diameter": 1, "disks": [{"x": x, "y": 0.5} for x in centres]}


class CommandTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, content: Any, name: str = "in.json") -> str:
        """Writes text as it is, and anything else as JSON."""
        text = content if isinstance(content, str) else json.dumps(content)
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def read(self, name: str) -> str:
        return (self.folder / name).read_text(encoding="utf-8")

    def repack(self, *words: Any, status: int = 0, stdin: str = "") -> subprocess.CompletedProcess[str]:
        done = subprocess.run([REPACK, *map(str, words)], input=stdin, capture_output=True, cwd=self.folder,
                              encoding="utf-8")
        self.assertEqual(done.returncode, status, done.stdout[:2000] + done.stderr)
        return done

    def solve(self, *words: Any, status: int = 0, stdin: str = "") -> Json:
        done = self.repack("solve", *words, *PATIENT, "--json", status=status, stdin=stdin)
        result: Json = json.loads(done.stdout)
        return result
