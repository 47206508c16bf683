"""Each binding's memory over many rounds, and how fast a million disks cross it."""
import subprocess
from collections.abc import Iterator

from common import BUILD, ROOT, BenchError, Row, Settings, skipped

LANGUAGES = {"java": "Java", "csharp": "C#", "ruby": "Ruby", "python": "Python"}
# The least that a round could leak is one small allocation of 32 bytes: 2,812 KiB over the 90,000 watched.
FLAT_KIB = 2048


def measure(language: str) -> dict[str, list[float]]:
    done = subprocess.run([str(ROOT / "bench" / language / "run"), str(BUILD)], capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise BenchError(f"the {language} benchmark ended with status {done.returncode}: {done.stderr.strip()}")
    return {name: [float(value) for value in values] for name, *values in map(str.split, done.stdout.splitlines())}


def rows(settings: Settings) -> Iterator[Row]:
    cache = (BUILD / "CMakeCache.txt").read_text(encoding="utf-8").splitlines()
    built = next(line for line in cache if line.startswith("REPACK_BINDINGS:")).partition("=")[2].split(";")
    for language, name in LANGUAGES.items():
        if not settings.wants(language):
            continue
        if language not in built:
            yield skipped(name, "scripts/test")
            continue
        figures = measure(language)
        early, late = figures["rounds"]
        yield Row(f"{name}: resident memory after 10,000 and 100,000 rounds",
                  f"{early / 1024:.1f} MiB; {late / 1024:.1f} MiB", late - early < FLAT_KIB)
        into, out = figures["bulk"]
        yield Row(f"{name}: 1,000,000 disks in and out", f"{into:.3f} s in; {out:.3f} s out")
