"""The recipes of docs/batches.md for one machine, run as the page gives them."""
import csv
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def added(result: Path) -> int:
    return int(json.loads(result.read_bytes())["result"]["added"])


@unittest.skipUnless(shutil.which("parallel") and shutil.which("jq"), "needs GNU parallel and jq")
class Batches(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        self.sheets = self.folder / "sheets"
        self.sheets.mkdir()
        shutil.copy(ROOT / "examples" / "blanks.json", self.sheets)

    def shell(self, script: str) -> subprocess.CompletedProcess[str]:
        # A home of its own keeps out the user's profile for parallel, which may name hosts.
        path = f"{Path(os.environ['REPACK']).parent}:{os.environ['PATH']}"
        return subprocess.run(["sh", "-ec", script], cwd=self.folder, env={"PATH": path, "HOME": str(self.folder)},
                              stdin=subprocess.DEVNULL, capture_output=True, text=True)

    def run_recipe(self, heading: str, status: int) -> None:
        page = (ROOT / "docs" / "batches.md").read_text(encoding="utf-8")
        section = page.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
        (recipe,) = re.findall(r"```sh\n(.*?)```", section, re.DOTALL)
        self.assertNotRegex(recipe, r"--ssh|--slf|\s-S")
        done = self.shell(recipe)
        self.assertEqual(done.returncode, status, done.stderr)

    def test_many_sheets_with_a_bad_one(self) -> None:
        (self.sheets / "a row.json").write_text('{"width": 3, "height": 1, "diameter": 1}')
        (self.sheets / "bad.json").write_text("{")
        self.run_recipe("Many sheets", status=1)
        filled = {path.name: added(path) for path in (self.folder / "filled").iterdir()}
        self.assertEqual(sorted(filled), ["a row.json", "blanks.json"])
        self.assertEqual(filled["a row.json"], 3)
        with open(self.folder / "sheets.log", encoding="utf-8") as log:
            statuses = {row["Seq"]: row["Exitval"] for row in csv.DictReader(log, delimiter="\t")}
        self.assertEqual(statuses, {"1": "0", "2": "2", "3": "0"})

    def test_many_seeds(self) -> None:
        self.run_recipe("Many seeds", status=0)
        counts = [added(path) for path in (self.folder / "seeds").iterdir()]
        self.assertEqual(len(counts), 4)
        self.assertEqual(added(self.folder / "best.json"), max(counts))
        self.assertEqual(self.shell("repack check best.json").returncode, 0)
