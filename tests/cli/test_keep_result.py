"""`convert --keep-result`, which reads a saved result or plan back whole."""
import json

from harness import EXAMPLES, PATIENT, CommandTest, strip

QUESTIONS = {
    "moves": ("solve", EXAMPLES / "tray.json", "--add", 2, "--moves", 3),
    "rows": ("solve", "--sheet", "100x50", "--diameter", 12, "--rows", "x", "--units", "in"),
    "shape": ("solve", EXAMPLES / "remnant.json"),
    "arcs": ("solve", EXAMPLES / "plate.dxf", "--gap", 2, "--moves", 3),
    "order": ("solve", "--sheet", "100x50", "--part", "30:2:lid", "--part", "9::washer"),
    "warning": ("solve", "--sheet", "3x1", "--diameter", 1, "--tolerance", 0.01),
    "fit": ("fit", "--shape", "round", "--part", "8:3:a", "--part", "5:4:b"),
    "plan": ("plan", EXAMPLES / "remnant.json", "--add", 100, "--stock", "400x300:12", "--stock", "200x100:3"),
    "order-plan": ("plan", "--part", "30:20:lid", "--part", "9:50:cap", "--stock", "100x80:2"),
}


class KeepResult(CommandTest):
    def test_every_file_is_what_the_run_itself_wrote(self):
        for name, question in QUESTIONS.items():
            def outputs(start):
                endings = ["json", "html", "csv", "dxf", "svg"]
                files = [word for ending in endings for word in ("-o", f"{start}-{name}.{ending}")]
                return [*files, "--cut", f"{start}-{name}-cut.dxf"]
            self.repack(*question, *PATIENT, "--work-limit", 300000, *outputs("run"))
            done = self.repack("convert", f"run-{name}.json", "--keep-result", *outputs("again"))
            self.assertIn("status and bounds are the file's word", done.stderr)
        originals = sorted(self.folder.glob("run-*"))
        self.assertGreater(len(originals), 6 * len(QUESTIONS))
        for original in originals:
            with self.subTest(original.name):
                self.assertEqual(self.read(original.name.replace("run-", "again-")), self.read(original.name))

    def test_a_plan_comes_from_standard_input(self):
        plan = self.repack(*QUESTIONS["plan"], "--work-limit", 1000, "--json").stdout
        self.assertEqual(self.repack("convert", "-", "--keep-result", "--json", stdin=plan).stdout, plan)

    def refused(self, content, *words):
        done = self.repack("convert", self.write(content), "--keep-result", "--json", *words, status=2)
        return json.loads(done.stdout)["error"]

    def test_an_edited_result_is_refused(self):
        saved = self.solve(self.write(strip(3.25, 0.9, 2.75)), "--add", 1, "--moves", 1)
        self.assertEqual([step["action"] for step in saved["result"]["steps"]], ["move", "add"])
        edits = {
            "overlap": lambda r: r["disks"][2].update(x=r["disks"][0]["x"] + 0.5),
            "outside": lambda r: r.update(width=3),
            "dropped disk": lambda r: r["disks"].pop(),
            "count": lambda r: r["result"].update(added=2),
            "bound": lambda r: r["result"].update(added_upper_bound=0),
            "locked": lambda r: r["disks"][0].update(locked=True),
            "from": lambda r: r["disks"][0].update({"from": [1]}),
            "new disk first": lambda r: r["disks"].reverse(),
            "part": lambda r: r["disks"][2].update(part=0),
            "step's disk": lambda r: r["result"]["steps"][0].update(disk=7),
            "step dropped": lambda r: r["result"]["steps"].pop(),
            "step twice": lambda r: r["result"]["steps"][1].update(action="move", disk=0),
            "rows": lambda r: r["result"].update(set_out={"rows": [{"count": 5}]}),
        }
        for name, edit in edits.items():
            with self.subTest(name):
                edited = json.loads(json.dumps(saved))
                edit(edited)
                self.assertEqual(self.refused(edited)["cause"], "edited_result")

    def test_other_input_is_refused_with_its_cause(self):
        self.assertEqual(self.refused(strip(3, 0.5))["cause"], "not_a_result")
        self.assertEqual(self.refused({"sheets": []})["cause"], "not_a_result")
        self.assertEqual(self.refused("x,y\n1,2\n")["cause"], "invalid_json")
        self.assertEqual(self.refused({**strip(3), "result.steps[].disk": 1})["cause"], "not_a_result")
        self.assertIn("result.status", self.refused({**strip(3), "result": {"status": "best"}})["message"])
        self.assertIn("--gap cannot go with", self.refused(strip(3), "--gap", 1)["message"])
        self.assertIn("--cut needs --keep-result", self.repack("convert", "in.json", "--cut", "a.dxf", status=2).stderr)
