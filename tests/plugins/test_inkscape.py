"""The extension in Inkscape."""
import os
import shutil
import subprocess
from xml.etree import ElementTree

from hosts import HERE, OUTPUT, HostTest

# The extension runs with the Python that has Inkscape's libraries.
PATH = f"/usr/bin:{os.environ['PATH']}"


def attributes(path):
    """By id, for all but the root and the view, in which Inkscape notes the file's name and its window."""
    return {element.get("id"): element.attrib for element in ElementTree.parse(path).iter()
            if not element.tag.endswith(("}svg", "}namedview"))}


def changes(before, after):
    """For each element of `before` that differs, the attributes in which it does."""
    return {name: {key for key in {*old, *after[name]} if old.get(key) != after[name].get(key)}
            for name, old in before.items() if old != after[name]}


class Inkscape(HostTest):
    def setUp(self):
        self.install("inkscape", "profile/extensions")
        self.environment = {**os.environ, "INKSCAPE_PROFILE_DIR": str(self.folder / "profile"), "PATH": PATH}
        shutil.copy(HERE / "tray.svg", self.folder)

    def prefer(self, **values):
        """Fills in the dialog, by way of the values that Inkscape remembers for it."""
        remembered = " ".join(f'repack.fill.{name}="{value}"' for name, value in {"seconds": 1, **values}.items())
        (self.folder / "profile/preferences.xml").write_text(
            f'<inkscape version="1"><group id="extensions" {remembered}/>'
            '<group id="options"><group id="boot" enabled="0"/></group></inkscape>')

    def inkscape(self, actions, output="out.svg"):
        subprocess.run(["inkscape", "--batch-process", "--actions", f"{actions};export-filename:{output};export-do",
                        "tray.svg"], cwd=self.folder, env=self.environment, capture_output=True, timeout=120,
                       check=True)
        return attributes(self.folder / output)

    def fill(self, outline, then="select-clear", **values):
        self.prefer(**values)
        return self.inkscape(f"select-by-id:{outline};repack.fill.noprefs;{then}")

    def checked(self, outline, *flags):
        flags = ("out.svg", "--sheet-layer", outline, "--all-sizes", "--to-units", "mm", *flags)
        self.assertTrue(self.repack("check", *flags)["valid"])
        layout = self.repack("convert", *flags)
        return sorted(round(disk.get("diameter", layout["diameter"]), 6) for disk in layout["disks"])

    def test_an_order_is_cut_at_true_size_about_a_clamp(self):
        after = self.fill("plate", sizes="1in:3; 12", gap="1.5", margin="2")
        sizes = self.checked("plate", "--gap", 1.5, "--margin", 2)
        self.assertEqual((sizes[-3:], set(sizes[:-3]), len(sizes) > 20), ([25.4] * 3, {12}, True))
        self.assertEqual(changes(self.inkscape("select-clear", "plain.svg"), after), {})
        subprocess.run(["rsvg-convert", "-b", "white", "-o", OUTPUT / "inkscape.png", self.folder / "out.svg"],
                       check=True)

    def test_moved_disks_keep_their_ids_and_style_and_one_undo_takes_all_back(self):
        before = self.inkscape("select-clear", "plain.svg")
        changed = changes(before, self.fill("slot", sizes="20", moves=5, seconds=60))
        self.assertIn("Added 4, and moved 2. It is proven", (self.folder / "out.svg").read_text())
        self.assertEqual(self.checked("slot"), [20] * 7)
        self.assertEqual((changed.keys(), changed["blue"]), ({"red", "blue"}, {"transform"}))
        self.assertLessEqual(changed["red"], {"cx", "cy"})
        undone = self.fill("slot", then="undo", sizes="20", moves=5, seconds=60)
        self.assertEqual((undone.keys(), changes(before, undone)), (before.keys(), {}))

    def test_bad_input_gets_a_plain_message(self):
        """Inkscape shows these in a dialog that waits for a click, so the script is run as Inkscape runs it."""
        data = subprocess.check_output(["inkscape", "--system-data-directory"], text=True).strip()
        script = self.folder / "profile/extensions/repack_extension/repack_fill.py"
        for words, message in [
                ("--id=slot --id=plate", "Select one outline"), ("--id=open", "no closed outline"),
                ("--id=plate --sizes=big", "A diameter must be a length"), ("--id=plate --sizes=9:x", "whole number"),
                ("--id=plate --sizes=500", "Not one fits"), ("--id=slot --margin=1", "too near an edge")]:
            done = subprocess.run(["python3", script, *words.split(), "tray.svg"], cwd=self.folder, capture_output=True,
                                  text=True, env={**self.environment, "PYTHONPATH": f"{data}/extensions"})
            self.assertEqual((done.stdout, done.stderr.count("\n")), ("", 1), done.stderr)
            self.assertIn(message, done.stderr)
