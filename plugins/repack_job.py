"""What the plug-ins share: the values of their dialogs, the run, and its answer in a sentence."""
from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Optional

import repack


class Refusal(Exception):
    """Bad input, in words for the user."""


@dataclass(frozen=True)
class Request:
    """Lengths are text, so that they may name their unit. `sizes` is like "62:10; 30": ten of 62, then all of 30."""
    sizes: str = "20"
    gap: str = "0"
    margin: str = "0"
    moves: int = 0
    seconds: float = 5


def _length(sheet: repack.Instance, text: str, what: str) -> float:
    try:
        return sheet.parse_length(text.strip() or "0")
    except repack.Error as error:
        raise Refusal(f'{what} must be a length, such as 12.5 or 1/8in, and not "{text.strip()}".') from error


def _parts(sheet: repack.Instance, sizes: str) -> list[repack.Part]:
    parts = []
    for size in filter(str.strip, sizes.split(";")):
        text, _, count = (piece.strip() for piece in size.partition(":"))
        diameter = _length(sheet, text, "A diameter")
        if diameter <= 0:
            raise Refusal(f'A diameter must be above 0, and not "{text}".')
        if count and not count.isdecimal():
            raise Refusal(f'The count after a colon must be a whole number, and not "{count}".')
        parts.append(repack.Part(diameter, int(count) if count else None))
    if not parts:
        raise Refusal("Give at least one diameter.")
    return parts


def read_sheet(drawing: str | bytes, request: Request, layers: dict[str, str],
               scale: Optional[float] = None) -> repack.Instance:
    """Reads a drawing that is in mm, once multiplied by `scale`. Its circles are the disks."""
    smallest = min(part.diameter for part in _parts(repack.Instance(1, 1, 1, units="mm"), request.sizes))
    try:
        return repack.Instance.parse(drawing, layers=layers, scale=scale, units="mm", all_sizes=True, diameter=smallest)
    except repack.Error as error:
        if error.cause in ("open_outline", "no_outline", "no_outline_on_layer"):
            raise Refusal("The selection has no closed outline.") from error
        if error.cause == "several_outlines":
            raise Refusal("The selection has several outlines side by side. Select only one.") from error
        raise Refusal(f"The selection cannot be used: {error}") from error


def fill(sheet: repack.Instance, request: Request, control: Optional[repack.Control] = None,
         progress: Optional[Callable[[repack.Progress], object]] = None) -> repack.Result:
    """Returns a layout with something to draw, or raises Refusal."""
    try:
        parts = _parts(sheet, request.sizes)
        sheet.gap, sheet.margin = _length(sheet, request.gap, "The gap"), _length(sheet, request.margin, "The margin")
        faults = sheet.check().faults
        if faults:
            x, y = sheet.disks[faults[0].disks[0]][:2]
            near = "another" if len(faults[0].disks) == 2 else "an edge"
            raise Refusal(f"The circle that is {x - sheet.origin[0]:.4g} mm right of the outline's lower left corner, "
                          f"and {y - sheet.origin[1]:.4g} mm above it, is {faults[0].amount:.3g} mm too near {near}. "
                          "Move it, or ask for a smaller gap or margin.")
        fewest = request.moves > 0 and all(part.wanted is not None for part in parts)
        result = sheet.solve(parts=parts, moves=request.moves, minimize_moves=fewest, time_limit=request.seconds,
                             control=control, progress=progress)
    except repack.Error as error:
        raise Refusal(f"That cannot be done: {error}") from error
    if result.added == 0:
        raise Refusal("Not one fits." if result.added_upper_bound == 0 else "No room was found for even one.")
    return result


def summary(result: repack.Result) -> str:
    done = f"Added {result.added}" + (f", and moved {result.moved}." if result.moved else ".")
    if result.status == repack.Status.INFEASIBLE:
        return f"{done} It is proven that not all of them fit."
    if result.status == repack.Status.UNKNOWN:
        return f"{done} No way to fit all of them was found; a longer search may find one."
    fillers = sum(part.wanted is None for part in result.parts)
    if fillers == 0:
        return done
    if result.status == repack.Status.OPTIMAL:
        return f"{done} It is proven that no layout holds more."
    return f"{done} Up to {result.added_upper_bound - result.added} more might fit." if fillers == 1 else done
