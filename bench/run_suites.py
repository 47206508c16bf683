"""Runs benchmark suites and prints a Markdown table for each.

The exit status is 1 if an answer was wrong or a limit was not kept, and 2 if something could not be measured.
"""
import argparse
import shlex
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

import suite_bindings
import suite_bounds
import suite_certificates
import suite_fit
import suite_hunt
import suite_latency
import suite_limits
import suite_moves
import suite_mutants
import suite_orders
import suite_planted
import suite_proofs
import suite_reading
import suite_records
import suite_reductions
import suite_scale
import suite_shapes
import suite_shop
import suite_speed
import suite_unequal
import suite_web
from common import BenchError, Peer, Row, Settings, print_table

SUITES: dict[str, Callable[[Settings], Iterable[Row]]] = {
    "records": suite_records.rows,
    "speed": suite_speed.rows,
    "scale": suite_scale.rows,
    "reading": suite_reading.rows,
    "moves": suite_moves.rows,
    "latency": suite_latency.rows,
    "limits": suite_limits.rows,
    "fit": suite_fit.rows,
    "unequal": suite_unequal.rows,
    "hunt": suite_hunt.rows,
    "orders": suite_orders.rows,
    "shapes": suite_shapes.rows,
    "shop": suite_shop.rows,
    "bindings": suite_bindings.rows,
    "web": suite_web.rows,
    "proofs": suite_proofs.rows,
    "bounds": suite_bounds.rows,
    "certificates": suite_certificates.rows,
    "reductions": suite_reductions.rows,
    "planted": suite_planted.rows,
    "mutants": suite_mutants.rows,
    "forgeries": suite_mutants.forgeries,
}


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not 1 or more")
    return int(text)


def peer(text: str) -> Peer:
    name, _, command = text.partition("=")
    if not name or name == "repack" or not command.strip():
        raise argparse.ArgumentTypeError(f"{text} is not NAME=COMMAND, with a name of its own")
    return Peer(name, shlex.split(command))


def baseline(command: str) -> Peer:
    return peer(f"baseline={command}")


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"{', '.join(SUITES)}; by default all")
    parser.add_argument("--shared", type=Path, metavar="DIR",
                        help="the folder that holds records/, cases/ and check_layout.py; "
                             "rows that need it are skipped without it")
    parser.add_argument("--threads", type=positive, default=2, metavar="N",
                        help="of each run (2)")
    parser.add_argument("--only", default="", metavar="TEXT", help="run only the parts whose name contains this")
    parser.add_argument("--every", type=positive, default=1, metavar="N",
                        help="records, unequal, hunt, bounds, planted: take every Nth case or batch (1)")
    parser.add_argument("--sample", type=positive, default=9, metavar="N",
                        help="records: compare with other solvers on every Nth case (9)")
    parser.add_argument("--baseline", type=baseline, metavar="COMMAND",
                        help="called with N WIDTH HEIGHT SECONDS SEED for disks of diameter 1; "
                             "prints `found` or `missed`, then its seconds")
    parser.add_argument("--peer", type=peer, action="append", default=[], metavar="NAME=COMMAND",
                        help="another solver that is called like the baseline")
    parser.add_argument("--fit-peer", type=peer, action="append", default=[], metavar="NAME=COMMAND",
                        help="called with N SECONDS SEED; prints the radius that it reached in the unit square")
    parser.add_argument("--plots", type=Path, metavar="DIR",
                        help="records: draw the comparison with other solvers there")
    parser.add_argument("--other", type=Path, metavar="REPACK",
                        help="records, speed, unequal, shapes, moves, bounds: another build, to measure too")
    parser.add_argument("--seed", type=positive, default=1, metavar="N",
                        help="records, speed, unequal, hunt, moves: of the search and of random cases (1)")
    parser.add_argument("--seconds", type=positive, default=60, metavar="N", help="hunt: the time for each record (60)")
    parser.add_argument("--found", type=Path, metavar="DIR", help="hunt: keep the layouts that beat a table there")
    arguments = parser.parse_args()
    for name in arguments.suites:
        if name not in SUITES:
            parser.error(f"there is no suite {name}; choose from {', '.join(SUITES)}")
    if arguments.shared and not (arguments.shared / "records").is_dir():
        parser.error(f"{arguments.shared} has no folder records/")
    if arguments.found and not arguments.found.is_dir():
        parser.error(f"{arguments.found} is not a folder")

    settings = Settings(arguments.shared, arguments.threads, arguments.only, arguments.every, arguments.sample,
                        arguments.baseline, arguments.peer, arguments.fit_peer, arguments.plots, arguments.other,
                        arguments.seed, arguments.seconds, arguments.found)
    try:
        rows = [row for name in arguments.suites or SUITES for row in print_table(name, SUITES[name](settings))]
        if not rows:
            raise BenchError(f"no part's name contains {settings.only}")
    except BenchError as error:
        print(f"bench: error: {error}", file=sys.stderr)
        return 2
    return 0 if all(row.kept for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
