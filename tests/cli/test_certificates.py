"""`repack solve --certificate`, and repack-verify, which lies beside the command."""
import json
import os
import re
import resource
import subprocess
from pathlib import Path
from typing import Any

from harness import EXAMPLES, REPACK, CommandTest, Json, strip

VERIFY = Path(REPACK).with_name("repack-verify")
MEMORY_CAP = 1 << 30


def cap_memory() -> None:
    # A sanitizer reserves far more address space than it uses.
    if not os.environ["REPACK_SANITIZE"]:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))


class CertificateTest(CommandTest):
    def verify(self, *words: Any, status: int = 0, stdin: str = "") -> str:
        done = subprocess.run([VERIFY, *words], input=stdin, capture_output=True, cwd=self.folder, encoding="utf-8",
                              preexec_fn=cap_memory)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done.stderr if status == 2 else done.stdout

    def certify(self, *words: Any, status: int = 0) -> tuple[Json, Json]:
        """The result and the certificate, which must verify."""
        result = self.solve(*words, "--certificate", "proof.json", status=status)["result"]
        self.verify("proof.json")
        return result, json.loads(self.read("proof.json"))


class Writing(CertificateTest):
    def test_the_manual_shows_what_happens(self) -> None:
        page = (EXAMPLES.parent / "docs" / "certificates.md").read_text(encoding="utf-8")
        printed, example = re.findall(r"```(?:text|json)\n(.*?)```", page, re.DOTALL)
        self.certify(EXAMPLES / "tray.json", "--add", 2, "--minimize-moves")
        self.assertEqual(self.verify("proof.json"), printed)
        self.assertIn("which is the most", self.verify("-", stdin=example))

    def test_the_claim_is_the_runs_bound(self) -> None:
        row = self.write(strip(3.25, 0.9, 2.75))
        for words, status, claim in [([], 0, (0, 0)), (["--add", 1], 1, (0, 0)), (["--moves", 1], 0, (1, 1)),
                                     (["--moves", 7], 0, (7, 1)), (["--moves", "all"], 0, (2, 1)),
                                     (["--add", 1, "--minimize-moves"], 0, (0, 0)),
                                     (["--add", 2, "--minimize-moves"], 1, (2, 1)),
                                     (["--add", 0, "--minimize-moves"], 0, (2, 1)), (["--part", "1::a"], 0, (0, 0))]:
            with self.subTest(words):
                result, certificate = self.certify(row, *words, status=status)
                self.assertEqual(tuple(certificate["claim"].values()), claim)
                self.assertIn("The certificate shows", result["proof"][-1])
                self.assertNotIn("warnings", result)

    def test_each_kind_of_sheet_and_of_argument(self) -> None:
        for rule, status, words in [
            ("whole_sheet", 1, ["--sheet", "3.7x3.7", "--diameter", 1, "--add", 13]),
            ("whole_sheet", 1, ["--sheet", "round:4.2", "--diameter", 1, "--add", 13]),
            ("whole_sheet", 0, ["--sheet", "2000x2000", "--diameter", 1, "--add", 1]),
            ("whole_sheet", 1, ["--sheet", "1x1", "--diameter", 2, "--add", 1]),
            ("whole_sheet", 0, ["--sheet", "30x10", "--diameter", 10, "--rows", "x"]),
            ("whole_sheet", 0, ["--outline", "0,0,0.4 3,0 3,2,-0.3 0,2", "--diameter", 1, "--keep-out", "1,1,0.2"]),
            ("lifted_sets", 0, [EXAMPLES / "plate.dxf", "--gap", 2, "--add", 3, "--minimize-moves"]),
            ("tents", 0, [EXAMPLES / "remnant.json", "--work-limit", 300_000]),
        ]:
            with self.subTest(words):
                result, certificate = self.certify(*words, status=status)
                self.assertEqual(certificate["proof"]["rule"], rule)
                self.check_instance(certificate)

    def check_instance(self, certificate: Json) -> None:
        """The instance of a certificate is one that repack reads without a remark."""
        self.assertEqual(self.repack("convert", self.write(certificate["instance"]), "--json").stderr, "")

    def test_a_weaker_certificate_comes_with_a_warning(self) -> None:
        # The solver bounds this L by Thue's argument, which does not count the corner that is missing.
        done = self.repack("solve", "--outline", "0,0 200,0 200,20 20,20 20,200 0,200", "--diameter", 1, "--add", 1,
                           "--work-limit", 100_000, "--json", "--certificate", "proof.json")
        bound = json.loads(done.stdout)["result"]["added_upper_bound"]
        claimed = json.loads(self.read("proof.json"))["claim"]["added_at_most"]
        self.assertGreater(claimed, bound)
        self.assertRegex(done.stderr, f"warning: the certificate shows only that at most {claimed} .* at most {bound} ")
        self.verify("proof.json")

    def test_the_file_does_not_depend_on_the_threads(self) -> None:
        words = [EXAMPLES / "tray.json", "--moves", 3, "--work-limit", 100_000]
        self.assertEqual(self.certify(*words, "--threads", 1)[1], self.certify(*words, "--threads", 3)[1])

    def test_what_cannot_be_certified_is_refused_before_the_run(self) -> None:
        row = self.write(strip(3))
        for words, cause in [([row, "--part", "1:1", "--part", "0.5:1", "--certificate", "p.json"], "one size"),
                             ([row, "--keep-out", "900000,0,1", "--certificate", "p.json"], "200,000 pitches"),
                             ([row, "--certificate", row], "is the FILE that is read"),
                             ([row, "--certificate", "p.json", "-o", "p.json"], "-o writes"),
                             ([row, "--certificate", "p.svg"], "is a JSON file"),
                             ([row, "--certificate", "nowhere/p.json"], "no folder")]:
            self.assertIn(cause, self.repack("solve", *words, status=2).stderr)
        self.assertIn("has no flag", self.repack("fit", row, "--count", 2, "--certificate", "p.json", status=2).stderr)
        self.assertEqual([file.name for file in self.folder.iterdir()], [row])


class Checking(CertificateTest):
    def setUp(self) -> None:
        super().setUp()
        self.certify(self.write(strip(3.25, 0.9, 2.75)), "--moves", 1)
        self.text = self.read("proof.json")

    def changed(self, old: str, new: str, status: int) -> str:
        self.assertIn(old, self.text)
        return self.verify("-", stdin=self.text.replace(old, new, 1), status=status)

    def test_a_false_claim_or_layout_is_not_verified(self) -> None:
        self.assertIn("which is the most", self.verify("proof.json"))
        self.assertIn("Not verified", self.changed('"added_at_most": 1', '"added_at_most": 0', 1))
        self.assertIn("Not verified", self.changed('"width": 3.25', '"width": 4', 1))
        self.assertIn("Not verified: in the layout", self.changed('"layout": [', '"layout": [[1, 0.5],', 1))
        self.assertNotIn("the most", self.changed('"added_at_most": 1', '"added_at_most": 2', 0))

    def test_the_command_sends_a_certificate_to_the_checker(self) -> None:
        self.assertIn("which repack-verify checks", self.repack("check", "proof.json", status=2).stderr)

    def test_a_layout_that_passes_the_bound_is_not_called_the_most(self) -> None:
        certificate = {"format": 1, "claim": {"moves": 0, "added_at_most": 1}, "layout": [[0.41, 0.5], [1.32, 0.5]],
                       "instance": {"width": 1.8, "height": 1, "diameter": 1, "tolerance": 0.1},
                       "proof": {"rule": "whole_sheet", "slack": 0, "columns": [], "rows": [],
                                 "container": {"tiles": [0], "at_most": 1, "steps": "c"}}}
        self.assertIn("adds 2. It passes the bound", self.verify(self.write(certificate)))

    def test_a_malformed_file_is_refused_with_its_cause(self) -> None:
        for old, new, cause in [('"format": 1', '"format": 2', "format"), ('"claim"', '"boast"', "no certificate"),
                                ('"gap"', '"gap": 9, "gap"', "twice"), ('"gap"', '"\\u001bgap"', 'key "?gap"'),
                                ('"tolerance"', '"given_tolerance"', '"tolerance"'),
                                ('"diameter": 1', '"diameter": 0', "above 0"), ('"x": 0.9', '"x": 1e99', "pitches"),
                                ('"x": 0.9', '"diameter": 2, "x": 0.9', "unknown key"),
                                ('"moves": 1', '"moves": -1', "out of range"), ('"moves": 1', '"moves": 0.5', "whole"),
                                ('"tiles":[', '"tiles":[99,', "out of range"), ("{", "{{", "not JSON"),
                                ('"steps":"', '"steps":"?', "unknown step"), ('"steps":"', '"steps":"t-', "malformed")]:
            self.assertIn(cause, self.changed(old, new, 2))
        for words, cause in [([], "give one"), (["missing.json"], "cannot open"), (["."], "folder"),
                             (["-"], "not JSON")]:
            self.assertIn(cause, self.verify(*words, status=2))

    def test_a_huge_or_deep_file_is_refused_under_a_cap_on_memory(self) -> None:
        for text, cause in [("[" * 1_000_000, "nested"), (" " * (65 << 20), "64 MiB"),
                            ("[" + "[]," * 5_000_001 + "0]", "5 million")]:
            self.assertIn(cause, self.verify("-", stdin=text, status=2))
        self.assertIn("64 MiB", self.verify("/dev/zero", status=2))
