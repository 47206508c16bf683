"""`repack fit` in the unit square, against the table of records and beside other solvers."""
import math
from collections.abc import Iterator
from dataclasses import replace

import records
from common import BenchError, Peer, Row, Settings, ask, output_of, run_parts, skipped
from sheets import sheet
from verify import verified

SEED = 1
POLISH = 1e-12


def radius_reached(settings: Settings, disks: int, seconds: float) -> float:
    """The layout is verified at a tolerance well below the polish, not at the result's own."""
    layout = ask(settings, seconds, ["fit", "--count", disks, "--sheet", "1x1", "--seed", SEED]).layout
    strict = {"tolerance": POLISH / 2 * layout["diameter"]}
    added, _ = verified(settings, {**sheet(1, 1, diameter=layout["diameter"]), **strict}, {**layout, **strict})
    if added != disks:
        raise BenchError(f"fit placed {added} disks, not {disks}")
    return float(layout["diameter"]) / 2


def peer_radius(peer: Peer, disks: int, seconds: float) -> tuple[float, float]:
    """The radius that it printed, and the seconds that it really took."""
    printed, taken = output_of([*peer.command, disks, seconds, SEED])
    try:
        radius = float(printed)
    except ValueError:
        radius = math.nan
    if not 0 <= radius <= 0.5:
        raise BenchError(f"{peer.name} printed {printed!r}, not a radius")
    return radius, taken


def shortfall(settings: Settings, disks: int, radius: float) -> float:
    """As a part of the table's radius. It is negative if the table is beaten."""
    assert settings.shared
    return 1 - radius / records.radii(settings.shared, "square")[disks]


def polish(settings: Settings) -> Iterator[Row]:
    gaps = {disks: abs(shortfall(settings, disks, radius_reached(settings, disks, 0.3))) for disks in range(2, 34)}
    worst = max(gaps, key=lambda disks: gaps[disks])
    yield Row("Proven optima, n = 2 to 33, 0.3 s each: relative shortfall of the radius",
              f"at worst {gaps[worst]:.1e}, for n = {worst}", gaps[worst] <= POLISH)


def beside_peers(settings: Settings) -> Iterator[Row]:
    seconds = 4
    for disks in [50, 100, 150, 200]:
        radius = radius_reached(replace(settings, threads=1), disks, seconds)
        gaps = [f"repack {shortfall(settings, disks, radius):.1e}"]
        for peer in settings.fit_peers:
            radius, taken = peer_radius(peer, disks, seconds)
            overrun = f" (took {taken:.1f} s)" if taken > 1.1 * seconds else ""
            gaps.append(f"{peer.name} {shortfall(settings, disks, radius):.1e}{overrun}")
        yield Row(f"n = {disks}, {seconds} s on one thread: relative shortfall of the radius", "; ".join(gaps))


def large(settings: Settings) -> Iterator[Row]:
    assert settings.shared
    listed = records.radii(settings.shared, "square")
    for near in range(500, 1001, 100):
        disks = max(disks for disks in listed if disks <= near)
        radius = radius_reached(settings, disks, 15)
        yield Row(f"n = {disks}, 15 s, against the table of 2023",
                  f"radius {radius:.12f}; relative shortfall {shortfall(settings, disks, radius):.1e}")


def rows(settings: Settings) -> Iterator[Row]:
    if settings.shared:
        yield from run_parts(settings, polish, beside_peers, large)
    else:
        yield skipped("`fit` against the table")
