"""Runs a search on a thread of its own, so that the caller's stays free for signals and for reports of progress."""
from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from typing import Any, Optional, TypeVar

from . import _api as api
from ._arrays import FILLER
from ._bases import ControlBase
from ._errors import InvalidArgumentError
from ._native import Handle
from ._plan import Plan
from ._result import Result
from ._values import Part, Progress

Answer = TypeVar("Answer", Result, Plan)

REPORT_SECONDS = 0.05


class Interrupted(KeyboardInterrupt):
    """Ctrl-C has ended a run.

    Attributes:
        best: The Result or the Plan that it had found by then, verified.
    """
    best: Any = None


class Control(ControlBase):
    """Cancels and watches a run from any thread. Runs may share one, to be cancelled together."""

    def __init__(self) -> None:
        self._handle = api.control_new()

    def cancel(self) -> None:
        """Makes the run return its best layout so far. Until `reset`, it also stops runs that start later."""
        api.control_cancel(self._handle)

    def reset(self) -> None:
        """Makes it as new, for another run: not cancelled, and with no progress and no best layout."""
        api.control_reset(self._handle)

    @property
    def progress(self) -> Progress:
        """The run's latest figures. They are 0 before a run."""
        return Progress(*api.control_progress(self._handle))

    def best(self) -> Optional[Result]:
        """The best layout so far, verified; None until a run has accepted its input."""
        handle = api.control_best(self._handle)
        return Result(handle) if handle else None

    def best_plan(self) -> Optional[Plan]:
        """The best plan so far, verified; None until a run of a plan has a first one."""
        handle = api.control_best_plan(self._handle)
        return Plan(handle) if handle else None


def add_parts(options: Handle, parts: Iterable[Part | tuple[Any, ...]]) -> Handle:
    for diameter, wanted, name, _ in (Part(*part) for part in parts):
        if wanted is not None and wanted < 0:
            raise InvalidArgumentError(f"the count of a part must be 0 or more, not {wanted}")
        api.options_add_part(options, diameter, FILLER if wanted is None else wanted, name)
    return options


def run(search: Callable[[Handle], Answer], control: Optional[Control],
        progress: Optional[Callable[[Progress], object]]) -> Answer:
    """Calls `search` with the control's handle. Any exception on the caller's thread first cancels it."""
    watched = control or Control()
    answers: list[Answer] = []
    failures: list[Exception] = []
    ended = threading.Event()

    def work() -> None:
        try:
            answers.append(search(watched._handle))
        except Exception as failure:
            failures.append(failure)
        finally:
            ended.set()

    thread = threading.Thread(target=work, name="repack", daemon=True)
    try:
        thread.start()
        while not ended.wait(REPORT_SECONDS):
            if progress:
                progress(watched.progress)
    except BaseException as exception:
        watched.cancel()
        if thread.ident is not None:
            ended.wait()
        if not isinstance(exception, KeyboardInterrupt) or not answers:
            raise
        interrupted = Interrupted("the run was ended by Ctrl-C; the attribute `best` has its answer so far")
        interrupted.best = answers[0]
        raise interrupted from None
    if failures:
        raise failures.pop()
    if progress:
        progress(watched.progress)
    return answers[0]
