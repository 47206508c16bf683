"""The Python package in the folder STAGE keeps the public members of every release that had it."""
import os
import shutil
import tempfile
import unittest
from pathlib import Path

from members import python
from releases import lost, lost_since_any_release

STAGE = Path(os.environ["STAGE"])


class Python(unittest.TestCase):
    def test_every_released_member_is_there(self) -> None:
        self.assertEqual(lost_since_any_release("python", python(STAGE), first="0.3.0"), [])

    def test_a_renamed_method_or_keyword_is_reported(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            shutil.copytree(STAGE / "repack", Path(folder, "repack"))
            for path in Path(folder).rglob("*.py"):
                text = path.read_text(encoding="utf-8")
                text = text.replace("def clear_disks", "def empty").replace("resize: bool = False", "resize: bool")
                path.write_text(text.replace("locked: bool = True", "lock: bool = True"), encoding="utf-8")
            gone = lost(python(STAGE), python(Path(folder)))
        self.assertEqual(gone, ["Instance.clear_disks", "Instance.clear_disks needs only (self)",
                                "Instance.clear_disks takes self at 0", "Instance.set_disk_locked takes locked at 2",
                                "Instance.set_outline needs only (self, shape)"])
