"""Runs benchmark suites and prints a Markdown table for each.

The exit status is 0 if no target was missed, 1 if one was, and 2 if something could not be measured.
"""
import argparse
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

import suite_mutants
import suite_planted
import suite_proofs
from common import BenchError, Row, Settings, print_table

SUITES: dict[str, Callable[[Settings], Iterable[Row]]] = {
    "proofs": suite_proofs.rows,
    "planted": suite_planted.rows,
    "mutants": suite_mutants.rows,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"{', '.join(SUITES)}; by default all")
    parser.add_argument("--shared", type=Path, metavar="DIR",
                        help="the folder that holds records/ and cases/; rows that need it are skipped without it")
    parser.add_argument("--threads", type=int, default=2, metavar="N", help="the targets are set for the default, 2")
    parser.add_argument("--only", default="", metavar="TEXT", help="run only the parts whose name contains this")
    arguments = parser.parse_args()
    for name in arguments.suites:
        if name not in SUITES:
            parser.error(f"there is no suite {name}; choose from {', '.join(SUITES)}")
    if arguments.shared and not (arguments.shared / "records").is_dir():
        parser.error(f"{arguments.shared} has no folder records/")

    settings = Settings(arguments.shared, arguments.threads, arguments.only)
    try:
        rows = [row for name in arguments.suites or SUITES for row in print_table(name, SUITES[name](settings))]
        if not rows:
            raise BenchError(f"no part's name contains {settings.only}")
    except BenchError as error:
        print(f"bench: error: {error}", file=sys.stderr)
        return 2
    return 1 if any(row.met is False for row in rows) else 0


if __name__ == "__main__":
    sys.exit(main())
