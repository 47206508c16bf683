#!/usr/bin/env python3
"""Records what a release promises, in releases/VERSION. See docs/compatibility.md."""
import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import abi
import members
from calls import read_calls, run_calls, unused_flags
from releases import HERE, RECORDS
from saved_files import faults_in, unverified


def record(build: Path, version: str, folder: Path, work: Path) -> list[str]:
    """Fills `folder`, unless there are faults, which it returns."""
    calls = read_calls(HERE)
    faults, output = run_calls(calls, build, HERE / "inputs", work)
    faults += [f"calls.txt needs a call with {flag}" for flag in unused_flags(calls, build)]
    faults += faults_in(build / "repack", work / "saved")
    faults += unverified(build / "repack-verify", work / "certificates")
    if faults:
        return faults
    header = abi.HEADER.read_text(encoding="utf-8")
    for name in "saved", "certificates":
        shutil.copytree(work / name, folder / name)
    shutil.copytree(HERE / "inputs", folder / "inputs")
    shutil.copy(HERE / "calls.txt", folder)
    (folder / "abi.xml").write_text(abi.describe(header), encoding="utf-8")
    for name, facts in {"header": abi.names(header), "output": output, "javascript": members.javascript(),
                        "java": members.java(build / "packages" / f"repack-{version}.jar"),
                        "csharp": members.csharp(build / "csharp" / "Repack.Net.dll"),
                        "python": members.python(build / "python"),
                        "ruby": members.ruby(build / "bindings" / "ruby" / "lib")}.items():
        (folder / f"{name}.txt").write_text("".join(f"{fact}\n" for fact in sorted(facts)), encoding="utf-8")
    return []


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="a build of this tree with all bindings, as scripts/test leaves it")
    build = parser.parse_args().build.resolve()
    try:
        version = subprocess.check_output([build / "repack", "--version"], text=True).split()[1]
        if (RECORDS / version).exists():
            sys.exit(f"Release {version} is recorded, and a record never changes. Raise the project's version.")
        with tempfile.TemporaryDirectory() as folder:
            if faults := record(build, version, Path(folder, "record"), Path(folder, "work")):
                sys.exit("\n".join(faults))
            shutil.move(Path(folder, "record"), RECORDS / version)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{error}\nNothing was recorded. Run scripts/test first: it builds all that is needed.")
    print(f"Recorded {RECORDS / version}")


if __name__ == "__main__":
    main()
