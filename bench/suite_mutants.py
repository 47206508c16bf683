"""Shows that the tests bite: breaks one bound at a time in a copy of the tree, and expects a test to fail."""
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, Optional

import checker_mutants
import mutants
from common import ROOT, BenchError, Row, Settings

# Many times what the tests take. A mutant that only hangs or crashes them does not count as caught.
PATIENCE_SECONDS = 300
PASSED = "all tests pass"


class Ending(NamedTuple):
    failed: Optional[str]  # The first test that fails, if one does.
    words: str
    printed: str


class Copy:
    """The project in a folder of its own."""

    def __init__(self, folder: Path, jobs: int) -> None:
        self.folder = folder
        self.jobs = jobs
        for name in ["CMakeLists.txt", "LICENSE"]:
            shutil.copy(ROOT / name, folder)
        for name in ["bench", "bindings", "cmake", "examples", "include_c", "src", "tests", "tools"]:
            shutil.copytree(ROOT / name, folder / name)
        launcher = ["-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"] if shutil.which("ccache") else []
        self.cmake("-S", ".", "-B", "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=Release", "-DREPACK_INSTALL=OFF",
                   *launcher)

    def cmake(self, *words: str) -> None:
        # The base folder lets ccache reuse objects from earlier copies.
        done = subprocess.run(["cmake", *words], cwd=self.folder, capture_output=True, encoding="utf-8",
                              env={**os.environ, "CCACHE_BASEDIR": str(self.folder)})
        if done.returncode != 0:
            raise BenchError(f"the copy does not build:\n{done.stdout}{done.stderr}")

    def run_tests(self, program: str, tests: str) -> Ending:
        self.cmake("--build", "build", "--target", program, "--parallel", str(self.jobs))
        try:
            done = subprocess.run([self.folder / "build" / program, "--gtest_fail_fast", f"--gtest_filter={tests}"],
                                  capture_output=True, encoding="utf-8", timeout=PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            return Ending(None, "the tests hang", "")
        failed = re.search(r"^\[  FAILED  \] ([\w./]+)", done.stdout, re.MULTILINE)
        if failed:
            return Ending(failed[1], f"`{failed[1]}` fails", done.stdout)
        return Ending(None, PASSED if done.returncode == 0 else f"the tests crash with status {done.returncode}",
                      done.stdout)


def endings(settings: Settings, listed: list[mutants.Mutant], program: str,
            tests: str = "*") -> Iterator[tuple[str, Ending]]:
    """The name of each mutant that `--only` selects, and how the tests end with it."""
    chosen = [mutant for mutant in listed if settings.wants(f"{mutant.file}: {mutant.name}")]
    if not chosen:
        return
    with tempfile.TemporaryDirectory() as folder:
        copy = Copy(Path(folder), settings.threads)
        if (words := copy.run_tests(program, tests).words) != PASSED:
            raise BenchError(f"with no mutant, {words}")
        for mutant in chosen:
            source = copy.folder / mutant.file
            original = source.read_text(encoding="utf-8")
            source.write_text(mutant.apply(original), encoding="utf-8")
            ending = copy.run_tests(program, tests)
            source.write_text(original, encoding="utf-8")
            yield f"`{mutant.file}`: {mutant.name}", ending


def rows(settings: Settings) -> Iterator[Row]:
    for listed, program in (mutants.MUTANTS, "proof_test"), (checker_mutants.MUTANTS, "verify_test"):
        for name, ending in endings(settings, listed, program):
            yield Row(name, ending.words, ending.failed is not None)


def forgeries(settings: Settings) -> Iterator[Row]:
    """Each mutant of the solver is asked to certify false claims, and the checker must refuse all that it does."""
    for name, ending in endings(settings, mutants.MUTANTS, "verify_test", "Certified.NoFalseClaimOfTheWriterVerifies"):
        written = re.search(r"false claims: (\d+)", ending.printed)
        refused = f"{written[1]} false claims written, and none verified" if written else ending.words
        yield Row(name, ending.words if ending.failed else refused, ending.failed is None)
