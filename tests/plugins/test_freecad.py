"""The plug-in in FreeCAD. in_freecad.py does the work there, and this judges it on shapes that are stated anew."""
import json
import math
import os
import subprocess

from hosts import HERE, HostTest

QUARTER = math.tan(math.pi / 8)


class FreeCad(HostTest):
    def valid(self, case, sheet):
        self.assertEqual((case["new"], case["changed"], case["undone"]), (1, [], True), case["said"])
        self.assertLess(max(abs(disk.pop("z")) for disk in case["disks"]), 1e-9, "the circles lie in the plane")
        (self.folder / "a.json").write_text(json.dumps({"format": 2, "diameter": 10, **sheet, "disks": case["disks"]}))
        report = self.repack("check", "a.json", "--tolerance", 1e-6)
        self.assertTrue(report["valid"])
        return len(case["disks"])

    def test_faces_and_sketches_are_filled(self):
        self.install("freecad", "Mod")
        subprocess.run([os.environ["FREECAD"], HERE / "in_freecad.py"], cwd=self.folder, timeout=600, check=True,
                       env={**os.environ, "FREECAD_USER_HOME": str(self.folder), "QT_QPA_PLATFORM": "xcb"})
        seen = json.loads((self.folder / "seen.json").read_text())
        self.assertEqual(seen.get("failure"), None)
        self.assertEqual(seen["menu"], ["&Tools"])

        corners = [[5, 0], [25, 0, QUARTER], [30, 5], [30, 15, QUARTER], [25, 20], [5, 20, QUARTER], [0, 15],
                   [0, 5, QUARTER]]
        self.assertEqual(self.valid(seen["tray"], {"width": 30, "height": 20, "boundary": corners}), 6)
        self.assertEqual(seen["tray"]["said"], ["Added 6. It is proven that no layout holds more."])

        slot = {"width": 140.5, "height": 20, "boundary": [[10, 0], [130.5, 0, 1], [130.5, 20], [10, 20, 1]]}
        self.assertEqual((self.valid(seen["slot"], slot), self.valid(seen["all fixed"], slot)), (7, 6))
        self.assertEqual([round(disk["x"], 9) for disk in seen["slot"]["disks"][:2]], [10, 50.25])
        self.assertIn("Added 4, and moved 1.", seen["slot"]["said"][0])

        # This polygon lies about the ellipse, and within 0.0002 of it.
        angles = [2 * math.pi * i / 2000 for i in range(2000)]
        outline = [[100 + 100.0002 * math.cos(angle), 60 + 60.0002 * math.sin(angle)] for angle in angles]
        keep_out = [{"circle": [60, 60, 12]}, {"polygon": [[120, 50], [150, 50], [150, 70], [120, 70]]}]
        ellipse = {"width": 200, "height": 120, "gap": 1, "margin": 2, "outline": outline, "keep_out": keep_out}
        self.assertGreater(self.valid(seen["ellipse"], ellipse), 50)

        for name, message in [("bent", "not planar"), ("nothing", "Select one planar face"),
                              ("bad size", "A diameter must be a length"), ("too large", "Not one fits")]:
            self.assertIn(message, seen[name]["said"][0])
            self.assertEqual((seen[name]["new"], seen[name]["changed"]), (0, []))
