"""What the tests in real hosts share. scripts/test-plugins sets the variables, and gives them a virtual screen."""
import json
import os
import shutil
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
OUTPUT = Path(os.environ["REPACK_PLUGINS"])


class HostTest(unittest.TestCase):
    def install(self, host, into):
        """Unpacks the plug-in's zip into a fresh profile."""
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        with zipfile.ZipFile(OUTPUT / f"repack-{host}.zip") as archive:
            archive.extractall(self.folder / into)

    def repack(self, *words):
        done = subprocess.run([os.environ["REPACK"], *map(str, words), "--json"], cwd=self.folder, capture_output=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return json.loads(done.stdout)
