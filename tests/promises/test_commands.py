"""The command lines of every release end as they did, and print the same keys. REPACK names the command."""
import os
import shlex
import tempfile
import unittest
from pathlib import Path

from calls import Call, read_calls, run_calls, unused_flags
from releases import HERE, lost, recorded, releases

REPACK = Path(os.environ["REPACK"])
PROGRAMS = {"repack", "repack-verify"} | ({"repack-reduce"} if os.environ.get("HAS_REDUCE") == "1" else set())


def breaks(release: Path, programs: Path, names: set[str]) -> list[str]:
    """What the programs of these `names`, in the folder `programs`, no longer do."""
    calls = [call for call in read_calls(release) if call.words[0] in names]
    with tempfile.TemporaryDirectory() as work:
        faults, facts = run_calls(calls, programs, release / "inputs", Path(work))
    released = {fact for fact in recorded(release, "output") if fact.split(":")[0].split()[0] in names}
    return faults + lost(released, facts)


class Commands(unittest.TestCase):
    def test_every_released_call_works(self) -> None:
        for release in releases():
            self.assertEqual(breaks(release, REPACK.parent, PROGRAMS), [], release.name)

    def test_a_lost_flag_status_or_key_is_reported(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            changed = Path(folder, "repack")
            changed.write_text(f"""#!/bin/sh
                case "$*" in *--epsilon*) exit 2;; esac
                output=$({shlex.quote(str(REPACK))} "$@")
                status=$?
                printf %s "$output" | sed 's/"stop"/"end"/; s/"format": 1/"format": "1"/; s/from_x/old_x/'
                exit $((status == 3 ? 1 : status))
                """, encoding="utf-8")
            changed.chmod(0o700)
            report = "\n".join(breaks(releases()[0], changed.parent, {"repack"}))
        for part in ["--epsilon .*: status 2, not 0", "status 1, not 3", "repack fit: result.stop is a string",
                     "repack convert: format is a number", "repack solve: column 3 is from_x"]:
            self.assertRegex(report, part)

    def test_a_flag_that_no_call_has_is_found(self) -> None:
        calls = [Call(call.status, [word for word in call.words if word not in ("--seed", "--output")])
                 if call.command == "repack fit" else call for call in read_calls(HERE)]
        before = set(unused_flags(read_calls(HERE), REPACK.parent))
        self.assertEqual(set(unused_flags(calls, REPACK.parent)) - before, {"repack fit --seed", "repack fit --output"})
