"""`repack check` and `repack convert`."""
import json

from harness import CommandTest, strip


class Check(CommandTest):
    def test_reports_density_and_free_room(self) -> None:
        text = self.repack("check", self.write(strip(4, 0.5, 1.5))).stdout
        self.assertRegex(text, "(?m)^valid")
        self.assertIn("Density: 39.27%", text)
        self.assertRegex(text, r"Free room with no move: (exactly|at least) 2\b")

    def test_reports_a_full_sheet(self) -> None:
        self.assertIn("Free room with no move: none", self.repack("check", self.write(strip(2, 1))).stdout)

    def test_an_overlap_is_status_1(self) -> None:
        text = self.repack("check", self.write(strip(4, 0.5, 1.25)), status=1).stdout
        self.assertRegex(text, r"not valid: .*disks\[0\].*disks\[1\].*0\.25")

    def test_flags_override_the_file(self) -> None:
        self.repack("check", self.write(strip(4, 0.5, 1.5)), "--gap", 0.5, status=1)

    def test_a_malformed_file_is_status_2(self) -> None:
        self.assertIn("in.json", self.repack("check", self.write("{"), status=2).stderr)


class Convert(CommandTest):
    def test_keeps_every_value(self) -> None:
        instance = {"width": 40.1, "height": 30, "origin": [-5, 1e6], "units": "µm", "diameter": 0.1 + 0.2,
                    "gap": 2, "margin": 5, "tolerance": 1e-6,
                    "disks": [{"x": 10 / 3, "y": 1e6 + 9, "locked": True, "id": 'a "b"'}]}
        done = self.repack("convert", "-", "--json", "-o", "out.json", stdin=json.dumps(instance))
        self.assertEqual(json.loads(done.stdout), {"format": 1, **instance})
        self.assertEqual(self.read("out.json"), done.stdout)

    def test_draws_a_layout_that_is_not_valid(self) -> None:
        text = self.repack("convert", self.write(strip(4, 0.5, 0.6, 1e9)), "-o", "out.svg").stdout
        self.assertIn("Wrote out.svg", text)
        self.assertIn("3 kept", self.read("out.svg"))

    def test_says_when_it_wrote_nothing(self) -> None:
        self.assertIn("Nothing was written", self.repack("convert", self.write(strip(4))).stdout)
