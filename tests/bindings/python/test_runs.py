"""Runs that are watched, cancelled and interrupted. None has a limit, so one that is not ended shows as a hang."""
import math
import signal
import threading
import unittest

import repack

ENDLESS = {"time_limit": math.inf, "threads": 2}


def hard():
    return repack.Instance(11.3, 9.7, 1)


class Runs(unittest.TestCase):
    def test_progress_comes_on_the_callers_thread_and_can_cancel(self):
        control, seen = repack.Control(), []

        def watch(progress):
            seen.append((threading.current_thread(), progress))
            if progress.added > 100:
                control.cancel()

        result = hard().solve(control=control, progress=watch, **ENDLESS)
        self.assertEqual((result.stop, seen[-1][1].added), ("cancelled", result.added))
        self.assertEqual({thread for thread, _ in seen}, {threading.current_thread()})
        self.assertEqual(control.best().added, result.added)
        control.reset()
        self.assertEqual((control.cancelled, control.best(), control.best_plan()), (False, None, None))

    def test_other_threads_run_meanwhile_and_may_change_the_instance(self):
        sheet, control = hard(), repack.Control()

        def meddle():
            while not control.progress.added:
                pass
            sheet.width = 1
            control.cancel()

        threading.Thread(target=meddle).start()
        self.assertEqual(sheet.solve(control=control, **ENDLESS).width, 11.3)

    def test_ctrl_c_leaves_the_best_answer(self):
        inventory = repack.Inventory()
        inventory.add_stock(hard())
        for run, keywords in (hard().solve, {}), (inventory.plan, {"add": 240}):
            with self.assertRaises(KeyboardInterrupt) as caught:
                run(progress=lambda now: now.added and signal.raise_signal(signal.SIGINT), **keywords, **ENDLESS)
            self.assertIsInstance(caught.exception, repack.Interrupted)
            self.assertEqual((caught.exception.best.stop, caught.exception.best.added > 100), ("cancelled", True))

    def test_an_exception_from_progress_ends_the_run(self):
        control = repack.Control()
        self.assertRaises(ZeroDivisionError, hard().solve, control=control, progress=lambda _: 1 / 0, **ENDLESS)
        self.assertEqual(control.best().stop, "cancelled")
