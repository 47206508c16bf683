"""Runs a list of command lines, as calls.txt has them, and describes what they print."""
import json
import re
import shlex
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from releases import Facts

# Any other number may happen to be whole.
COUNTS = {"format", "result.added", "result.moved", "result.added_upper_bound", "result.moved_lower_bound",
          "result.tradeoff[].moves", "result.tradeoff[].added", "result.steps[].disk",
          "result.set_out.rows[].count", "plan.added", "plan.moved"}
WRITING_FLAGS = {"-o", "--output", "--cut", "--certificate"}
JSON_TYPES = {bool: "a boolean", int: "a number", float: "a number", str: "a string", list: "an array",
              dict: "an object", type(None): "null"}


@dataclass
class Call:
    status: int
    words: list[str]

    @property
    def command(self) -> str:
        """Such as `repack solve`."""
        has_name = self.words[0] == "repack" and "".join(self.words[1:2]).isalpha()
        return " ".join(self.words[:2 if has_name else 1])


def read_calls(folder: Path) -> list[Call]:
    lines = [shlex.split(line, comments=True) for line in (folder / "calls.txt").read_text("utf-8").splitlines()]
    return [Call(int(words[0]), words[1:]) for words in lines if words]


def json_facts(value: Any, path: str = "") -> Iterator[str]:
    if path:
        yield f"{path} is {JSON_TYPES[type(value)]}"
    if path in COUNTS and isinstance(value, int):
        yield f"{path} is whole"
    if path in ("result.status", "plan.status"):
        yield f"{path} may be {value}"
    if isinstance(value, dict):
        for key, member in value.items():
            yield from json_facts(member, f"{path}.{key}" if path else key)
    if isinstance(value, list):
        for member in value:
            yield from json_facts(member, f"{path}[]")


def output_facts(text: str) -> Iterator[str]:
    """The keys of JSON, or the columns of a work list."""
    if text.startswith("{"):
        yield from json_facts(json.loads(text))
    elif header := re.match(r"\ufeff?(id[,\t].*)", text):
        yield from (f"column {i} is {name}" for i, name in enumerate(re.split("[,\t]", header[1]), 1))


def run_call(call: Call, programs: Path, work: Path) -> subprocess.CompletedProcess[str]:
    """A call may end in `< FILE` or `> FILE`."""
    program, *words = call.words
    redirection, name = words[-2:] if words[-2:-1] in (["<"], [">"]) else ("", "")
    done = subprocess.run([programs / program, *(words[:-2] if redirection else words)], cwd=work, encoding="utf-8",
                          input=(work / name).read_text("utf-8") if redirection == "<" else "", capture_output=True)
    if redirection == ">":
        (work / name).write_text(done.stdout, "utf-8")
    return done


def was_written(call: Call, file: Path) -> bool:
    """A plan numbers its drawings."""
    numbered = call.command == "repack plan" and file.suffix in (".dxf", ".svg")
    return (file.with_stem(f"{file.stem}-1") if numbered else file).exists()


def run_calls(calls: list[Call], programs: Path, inputs: Path, work: Path) -> tuple[list[str], Facts]:
    """Returns the calls that went wrong, and the facts of all output. `work` is an empty folder."""
    shutil.copytree(inputs, work, dirs_exist_ok=True)
    for name in "saved", "certificates":
        (work / name).mkdir()
    faults = []
    facts: Facts = set()
    for call in calls:
        done = run_call(call, programs, work)
        if done.returncode != call.status:
            faults.append(f"{shlex.join(call.words)}: status {done.returncode}, not {call.status}: {done.stderr}")
        elif call.status != 2:
            outputs = [name for flag, name in zip(call.words, call.words[1:]) if flag in WRITING_FLAGS]
            faults += [f"{call.command} wrote no {name}" for name in outputs if not was_written(call, work / name)]
        facts |= {f"{call.command}: {fact}" for fact in output_facts(done.stdout)}
    return faults, facts


def unused_flags(calls: list[Call], programs: Path) -> list[str]:
    """The flags that `repack` lists in its help, for any command, and that no successful call has."""
    def help_of(*command: str) -> str:
        return subprocess.check_output([programs / "repack", *command, "--help"], encoding="utf-8")

    names = re.findall(r"^  (\w+)", help_of().split("Commands:\n")[1].split("\n\n")[0], re.MULTILINE)
    listed = {" ".join(["repack", *command, flag]) for command in [[], *([name] for name in names)]
              for row in re.findall(r"^ +(-[-\w]+(?:, *-[-\w]+)*)", help_of(*command), re.MULTILINE)
              for flag in re.findall(r"-[-\w]+", row)}
    return sorted(listed - {f"{call.command} {word}" for call in calls if call.status == 0 for word in call.words})
