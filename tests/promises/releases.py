"""The records of the releases, and the comparison of a list of facts with one of them.

A fact is a line about something that programs may rely on, so worded that an addition takes no fact away.
"""
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
RECORDS = HERE / "releases"

Facts = set[str]


def version_of(text: str) -> list[int]:
    return [int(number) for number in text.split(".")]


def releases() -> list[Path]:
    found = sorted(path for path in RECORDS.iterdir() if path.is_dir())
    if not found:
        raise FileNotFoundError(f"{RECORDS} holds no release")
    return found


def recorded(release: Path, name: str) -> Facts:
    facts = set((release / f"{name}.txt").read_text(encoding="utf-8").splitlines())
    if not facts:
        raise ValueError(f"{release} has no facts of {name}")
    return facts


def lost(released: Facts, current: Facts) -> list[str]:
    """The released facts that no longer hold. A limit, written `NAME >= NUMBER`, may rise."""
    limits = dict(fact.split(" >= ") for fact in current if " >= " in fact)

    def has_risen(fact: str) -> bool:
        name, _, least = fact.partition(" >= ")
        return name in limits and int(limits[name]) >= int(least)

    return sorted(fact for fact in released - current if not has_risen(fact))


def lost_since_any_release(name: str, current: Facts, first: str = "") -> list[str]:
    """`first` is the release in which a binding appeared, if that was not the first of all."""
    since = [release for release in releases() if version_of(release.name) >= version_of(first or "0")]
    return lost({fact for release in since for fact in recorded(release, name)}, current)
