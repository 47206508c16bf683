"""The Python package's values, properties, files and errors."""
import copy
import doctest
import inspect
import math
import pickle
import re
import subprocess
import sys
import tempfile
import unittest
from array import array
from pathlib import Path
from xml.etree import ElementTree

import repack
from repack import Boundary, Circle, Disk, Instance, Part

ROOT = Path(__file__).resolve().parents[3]
FILES = ROOT / "tests" / "bindings"


def blocked():
    return Instance(100, 40, 40, units="mm", disks=[Disk(50, 20, id="Ä1")])


class Api(unittest.TestCase):
    def test_the_examples_in_the_docstrings_and_the_docs_hold(self):
        self.assertEqual(tuple(doctest.testmod(repack)), (0, 2))
        failed, tried = doctest.testfile(str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8")
        self.assertEqual((failed, tried > 5), (0, True))

    def test_a_certificate_is_written_if_it_was_asked_for_and_the_package_checks_it(self):
        result = blocked().solve(add=1, certify=True)
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "proof.json")
            result.write_certificate(file)
            self.assertEqual(file.read_bytes(), result.to_certificate_bytes())
            program = "from repack.__main__ import verify; verify()"
            verdict = subprocess.check_output([sys.executable, "-c", program, file], text=True)
        self.assertIn("adds more than 0.\nVerified", verdict)
        with self.assertRaisesRegex(repack.InvalidArgumentError, "no certificate"):
            blocked().solve().to_certificate_bytes()

    def test_properties_are_set_and_read(self):
        sheet = Instance(4, 8, 1, gap=0.5, margin=-0.25, origin=(1, 2), units="ft", tolerance=0)
        sheet.height, sheet.given_tolerance = 9, 0.125
        self.assertEqual((sheet.width, sheet.height, sheet.gap, sheet.margin, sheet.origin, sheet.tolerance),
                         (4, 9, 0.5, -0.25, (1, 2), 0))
        sheet.tolerance = None
        sheet.convert_units("in")
        self.assertEqual((sheet.width, sheet.tolerance, sheet.parse_length("25.4mm")), (48, None, 1))
        self.assertEqual(repack.units_of_length("2 inches"), "in")

    def test_disks_keep_all_their_fields(self):
        sheet = Instance(100, 40, 10, disks=[(5, 5), Disk(30, 20, 20, "B", "lid", locked=True)])
        sheet.add_disk(60, 20, name="cap")
        sheet.move_disk(2, 70, 21)
        sheet.set_disk_id(2, "C")
        before = copy.deepcopy(sheet)
        sheet.remove_disk(0)
        self.assertEqual(sheet.disks,
                         [Disk(30, 20, 20, "B", "lid", True, repack.DiskKind.LOCKED), Disk(70, 21, 10, "C", "cap")])
        self.assertEqual(Instance(100, 40, 10, disks=before.disks).disks, before.disks)
        sheet.clear_disks()
        self.assertEqual((sheet.centers.shape, before.centers.tolist()[0]), ((0, 2), [5, 5]))

    def test_centres_come_from_any_buffer_or_iterable(self):
        for centers in (array("d", [1, 2, 3, 4]), array("i", [1, 2, 3, 4]), [1, 2, 3, 4], iter([(1, 2), [3, 4]]),
                        memoryview(array("d", [1, 0, 2, 0, 3, 0, 4, 0]))[::2]):
            sheet = Instance(9, 9, 1)
            sheet.add_centers(centers, locked=[0, 1])
            self.assertEqual([(disk.x, disk.y, disk.locked) for disk in sheet.disks], [(1, 2, False), (3, 4, True)])

    def test_bad_disks_add_none(self):
        sheet = blocked()
        for centers, keywords in [([1, 2, 3], {}), ([(1, 2, 3), (4,)], {}), ([1, math.nan], {}),
                                  ([1, 2], {"locked": []}),
                                  ([1, 2], {"diameters": [-1]}), ([1, 2], {"ids": ["a", "b"]}),
                                  ([1, 2], {"names": ["\0"]})]:
            with self.subTest(keywords), self.assertRaises(repack.InvalidArgumentError):
                sheet.add_centers(centers, **keywords)
        for centers in "12", b"12345678" * 2, [None, 1]:
            self.assertRaises(TypeError, sheet.add_centers, centers)
        self.assertEqual(sheet.disks, blocked().disks)

    def test_shapes_read_back(self):
        slot = Boundary([(5, 0), (25, 0), (25, 10), (5, 10)], [0, 1, 0, 1], 0.01)
        sheet = Instance(1, 1, 10, keep_outs=[[(40, 0), (41, 0), (41, 1)], Circle(50, 5, 1),
                                              slot._replace(corners=[(x, y + 20) for x, y in slot.corners])])
        sheet.set_outline(slot, resize=True)
        self.assertEqual((sheet.outline, sheet.width, sheet.keep_outs[1]), (slot, 30, Circle(50, 5, 1)))
        self.assertEqual([len(shape[0]) for shape in sheet.keep_outs[::2]], [3, 4])
        self.assertEqual(sheet.solve().added, 3)
        sheet.clear_keep_outs()
        sheet.outline = None
        self.assertEqual((sheet.keep_outs, sheet.outline), ([], None))
        self.assertRaisesRegex(ValueError, "1 bulges for 4", sheet.set_outline, slot._replace(bulges=[1]))

    def test_a_result_has_its_work_and_its_picture(self):
        result = blocked().solve(add=1, moves=1)
        self.assertEqual((result.status, result.success, f"{result.stop}"), (repack.Status.FEASIBLE, True, "found"))
        self.assertEqual(result.steps, [("move", 0), ("add", 1)])
        self.assertEqual((result.disks[0].moved_from, result.centers_from[0, 0]), ((50, 20), 50))
        self.assertRegex(result.instructions[0], "^slide Ä1 by")
        self.assertAlmostEqual(result.area_yield, 2 * math.pi * 400 / 4000)
        self.assertTrue(ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg"))
        self.assertTrue(result.to_instance().check().valid)
        self.assertEqual((result.to_cut_bytes("svg").count(b"<circle"), result.cut_warning), (1, ""))
        self.assertIn("millimetres", " ".join(result.cut_notes("dxf")).replace("mm", "millimetres"))
        self.assertEqual(Instance(30, 10, 10).solve(rows="x").set_out, ((5, 5), 0, 10, [(0, 0, 3)]))

    def test_orders_fits_and_plans(self):
        order = repack.Order.parse("Part,Diameter (in),Qty\nlid,1,2\n", units="mm")
        self.assertEqual((order.parts, order.units), ([Part(25.4, 2, "lid")], "mm"))
        result = Instance(60, 26, 5).solve(parts=[*order.parts, (9,)], work_limit=20_000)
        self.assertEqual((result.parts[0], result.disks[0].name), (Part(25.4, 2, "lid", 2), "lid"))
        self.assertAlmostEqual(Instance(1, 1, 1, round=True).fit_size(7, work_limit=50_000).width, 3)
        self.assertAlmostEqual(Instance(4, 1, 1).fit_gap(parts=[(1, 2)], work_limit=50_000).gap, 2)
        inventory = repack.Inventory()
        inventory.add_sheet(blocked(), "tray")
        inventory.add_stock(Instance(80, 40, 40, units="mm"), cost=2.5)
        plan = copy.copy(inventory).plan(parts=[(40, 3)], moves=1)
        self.assertEqual((plan.status, plan.cost, plan.parts[0].added), ("optimal", 2.5, 3))
        self.assertEqual([sheet[1:] for sheet in plan.sheets], [("tray", None, 0), ("80x40", 0, 2.5)])
        for value in blocked(), result, plan:
            self.assertEqual(pickle.loads(pickle.dumps(value)).to_dict(), value.to_dict())

    def test_files(self):
        result = blocked().solve(add=1, moves=1)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "盘.json")
            result.write(path)
            result.write_cut(path.with_suffix(".dxf"))
            self.assertEqual(repack.Result.read(path).steps, result.steps)
            self.assertEqual(Instance.read(str(path)).centers, result.centers)
            self.assertRaises(repack.ParseError, repack.Plan.read, path)
        text = ("<?xml version='1.0' encoding='ISO-8859-1'?>"
                "<svg viewBox='0 0 9 9'><circle id='é' cx='2' cy='2' r='1'/></svg>")
        self.assertEqual(Instance.parse(text).disk_entities, ["é"])
        self.assertIn("keep_out",
                      [layer.role for layer in repack.Layer.read(FILES / "plate.svg", layers={"Klämmor": "keep_out"})])

    def test_errors_have_their_cause_and_choices(self):
        with self.assertRaises(repack.ParseError) as caught:
            Instance.read(FILES / "two-sheets.dxf")
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((error.code, error.cause, len(error.choices)), ("parse", "several_outlines", 2))
        for choice in error.choices:
            self.assertEqual(Instance.read(FILES / "two-sheets.dxf", choices=[choice]).origin, choice.place[:2])
        self.assertRaisesRegex(OSError, "missing.json", Instance.read, "missing.json")
        overlapping = Instance(9, 9, 2, disks=[(2, 2), (3, 2)])
        self.assertRaises(repack.InvalidLayoutError, overlapping.solve)
        self.assertEqual(overlapping.check().faults[0][:3], ((0, 1), None, 1))

    def test_bad_arguments_are_named(self):
        for keywords, kind, words in [
                ({"add": 1.5}, TypeError, "must be an int"), ({"add": 2**64 + 1}, ValueError, "out of range"),
                ({"seed": -1}, ValueError, "seed"), ({"time_limit": "1"}, TypeError, "must be a number"),
                ({"rows": "z"}, ValueError, "none, x, y, any"), ({"rows": 1}, ValueError, "one of"),
                ({"parts": [(1, -1)]}, ValueError, "0 or more"), ({"timelimit": 1}, TypeError, "timelimit")]:
            with self.subTest(keywords):
                self.assertRaisesRegex(kind, words, blocked().solve, **keywords)
        self.assertRaisesRegex(ValueError, "null", Instance.read, "a\0b")

    def test_it_covers_the_c_api(self):
        source = "".join(path.read_text(encoding="utf-8") for path in Path(repack.__file__).parent.glob("*.py"))
        bound = {name for name in vars(repack._api) if name.islower() and callable(getattr(repack._api, name))}
        unused = sorted(bound - set(re.findall(r"api\.(\w+)", source)) - {"array", "bind"})
        # Keywords stand for the handles of options, the enumerations for the names, and the rest have wider forms.
        needless = (r"options_(get_|clear_|clone|part|add_order|setting)|_name$|^format_from_path|^abi_version|"
                    r"_disk_id$|"
                    r"_disk_id$|_with_arcs$|instance_set_outline$|add_keep_out_polygon$")
        self.assertEqual([name for name in unused if not re.search(needless, name)], [])

    def test_every_public_member_has_a_docstring(self):
        for name in repack.__all__:
            value = getattr(repack, name)
            members = [value] + [member for base in getattr(value, "__mro__", ())
                                 if base.__module__.startswith("repack")
                                 for key, member in vars(base).items() if not key.startswith("_")
                                 and isinstance(member, (property, classmethod, type(blocked)))]
            self.assertEqual([member for member in members if not inspect.getdoc(member)], [], name)

    def test_the_command_runs(self):
        command = [sys.executable, "-m", "repack", "solve", "--sheet", "3x1", "--diameter", "1"]
        self.assertRegex(subprocess.check_output(command, text=True), "^optimal: 3 disks added")
        self.assertEqual(subprocess.run([*command, "--add", "4"], capture_output=True).returncode, 1)
