"""The npm package keeps the functions, types and keys of every release that had it."""
import shutil
import tempfile
import unittest
from pathlib import Path

from members import javascript
from releases import ROOT, lost, lost_since_any_release


class JavaScript(unittest.TestCase):
    def test_every_released_member_is_there(self) -> None:
        self.assertEqual(lost_since_any_release("javascript", javascript(), first="0.3.0"), [])

    def test_a_renamed_function_or_key_is_reported(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(ROOT / "bindings" / "js" / "src", folder, dirs_exist_ok=True)
            for path in Path(folder).glob("*.ts"):
                text = path.read_text(encoding="utf-8")
                path.write_text(text.replace("cutFile", "cut").replace("onBest", "onBetter"), encoding="utf-8")
            gone = lost(javascript(), javascript(Path(folder)))
        self.assertEqual(gone, ["Watching has onBest", "function cutFile"])
