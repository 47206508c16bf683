"""The progress bar and Ctrl-C. The bar also tells a test that the run has begun, so none of them sleeps."""
import json
import os
import pty
import select
import signal
import subprocess

from harness import REPACK, CommandTest

# No proof closes the gap between the best layout and the bound here, so only a limit or a signal ends the run.
ENDLESS = ("solve", "--sheet", "20x20", "--diameter", "1")


class Terminal(CommandTest):
    def interrupt(self, signal_number: int) -> None:
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        with subprocess.Popen([REPACK, *ENDLESS, "--time-limit", "inf", "-o", "out.json"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=terminal, text=True) as run:
            try:
                shown = b""
                while b"Ctrl-C" not in shown or b", 0 added" in shown.rsplit(b"\r", 1)[-1]:
                    self.assertTrue(select.select([screen], [], [], 120)[0], f"no progress bar: {shown!r}")
                    shown += os.read(screen, 4096)
                run.send_signal(signal_number)
                summary = run.communicate(timeout=120)[0]
            finally:
                run.kill()
        self.assertRegex(shown, rb"\r\[-{20}\] \d+ s, \d+ added")
        self.assertEqual(run.returncode, 0)
        self.assertIn("Interrupted", summary)
        result = json.loads(self.read("out.json"))["result"]
        self.assertEqual((result["status"], result["stop"]), ("feasible", "cancelled"))
        self.assertGreater(result["added"], 0)
        self.repack("check", "out.json")

    def test_ctrl_c_writes_the_best_so_far(self) -> None:
        self.interrupt(signal.SIGINT)

    def test_so_does_a_request_to_terminate(self) -> None:
        self.interrupt(signal.SIGTERM)

    def test_a_pipe_gets_no_bar(self) -> None:
        done = self.repack(*ENDLESS, "--time-limit", 0.5)
        self.assertIn("time limit", done.stdout)
        self.assertEqual(done.stderr, "")
