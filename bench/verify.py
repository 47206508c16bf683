"""Checks layouts with the shared folder's check_layout.py, which has no code in common with the library."""
import functools
import runpy
from pathlib import Path
from typing import Any, Optional

from common import BenchError, Json, Settings


@functools.cache
def checker(shared: Optional[Path]) -> dict[str, Any]:
    if not shared or not (shared / "check_layout.py").is_file():
        raise BenchError(f"{shared} has no check_layout.py")
    return runpy.run_path(str(shared / "check_layout.py"))


def verified(settings: Settings, instance: Json, layout: Json, moves: Optional[int] = None) -> tuple[int, int]:
    """The disks added and moved, as the checker counts them. An invalid layout ends the benchmark."""
    names = checker(settings.shared)
    try:
        added, moved = names["check"](instance, layout, moves)
    except names["Invalid"] as reason:
        raise BenchError(f"an invalid layout in {instance['width']} x {instance['height']}: {reason}") from reason
    return added, moved
