"""repack fit: its answers, its result as an input, and what it refuses."""
import json
import math

from harness import PATIENT, CommandTest, Json

EFFORT = (*PATIENT, "--work-limit", "100000")


class FitTest(CommandTest):
    def fit(self, words: str) -> Json:
        result: Json = json.loads(self.repack("fit", *words.split(), *EFFORT, "--json").stdout)
        return result

    def test_the_largest_diameter(self) -> None:
        layout = self.fit("--count 3 --sheet 48x96")
        self.assertAlmostEqual(layout["diameter"] / (96 * (3 - math.sqrt(7))), 1, delta=1e-12)
        self.assertEqual((layout["width"], layout["height"], layout["result"]["status"]), (48, 96, "feasible"))
        self.assertEqual([disk["added"] for disk in layout["disks"]], [True] * 3)

    def test_the_least_width_with_gap_and_overhang(self) -> None:
        # The centres are 5 apart and 3 up or down, so 4 along.
        layout = self.fit("--count 6 --diameter 4 --height 5 --gap 1 --margin -1")
        self.assertAlmostEqual(layout["width"] / 22, 1, delta=1e-12)
        self.assertEqual([layout[key] for key in ("height", "diameter", "gap", "margin")], [5, 4, 1, -1])

    def test_the_summary_gives_the_answer(self) -> None:
        self.assertIn("Largest diameter found: 5\n",
                      self.repack("fit", "--count", 4, "--sheet", "10x10", *EFFORT).stdout)
        self.assertIn("Least width found: 0.3\n",
                      self.repack("fit", "--count", 3, "--diameter", 0.1, "--height", 0.1, *EFFORT).stdout)

    def test_the_result_feeds_check_and_solve(self) -> None:
        self.repack("fit", "--count", 13, "--sheet", "40x30", "--gap", 1, "--margin", 2, *EFFORT, "-o", "fit.json")
        layout = json.loads(self.read("fit.json"))
        self.assertIn("valid: every distance is kept", self.repack("check", "fit.json").stdout)
        self.repack("check", "fit.json", "--diameter", layout["diameter"] * (1 + 1e-6), status=1)
        again = self.solve("fit.json")
        self.assertEqual((again["result"]["status"], again["result"]["added"]), ("optimal", 0))
        self.assertEqual(again["disks"], [{"x": disk["x"], "y": disk["y"]} for disk in layout["disks"]])

    def test_bad_input_names_its_cause_and_writes_nothing(self) -> None:
        either = "either --sheet WxH, or both --diameter D and --height H"
        for words, cause in [
            ("--sheet 5x5", "needs --count N"),
            ("--count 3", either),
            ("--count 3 --diameter 1", either),
            ("--count 3 --height 1", either),
            ("--count 3 --sheet 5x5 --diameter 1 --height 2", either),
            ("--count 0 --sheet 5x5", "1 or more, not 0"),
            ("--count 2.5 --sheet 5x5", "--count"),
            ("--count 10000001 --sheet 5x5", "the limit is 10 million"),
            ("--count 3 --sheet 5x0", "--sheet"),
            ("--count 3 --diameter 1 --height nan", "--height"),
            ("--count 3 --sheet 5x5 --gap -1", "--gap"),
            ("--count 3 --sheet 5x5 --moves 1", "--moves"),
            ("--count 3 --sheet 5x5 --margin 2.5", "the margin leaves no room"),
            ("--count 3 --diameter 2 --height 1.9", "a height of 1.9 is too small"),
            ("--count 4 --sheet 5x5 --gap 6", "the gap takes all the room"),
            ("--count 16 --sheet 5x5 --margin -3", "overhangs by more than the radius"),
            ("--count 3 --diameter 2 --height 9 --margin -1.5", "margin"),
            ("--count 1 --diameter 2 --height 9 --margin -1", "they need no width"),
        ]:
            with self.subTest(words):
                done = self.repack("fit", *words.split(), *EFFORT, "-o", "out.json", status=2)
                self.assertIn(cause, done.stderr)
                self.assertEqual((done.stdout, list(self.folder.iterdir())), ("", []))
