"""Opens a file that a release saved, and compares it with the JSON file of the same stem, as Python reads that."""
import json
import subprocess
from pathlib import Path
from typing import Any

# What makes an instance in format 1. A later release may write more keys, such as another form of the same shape.
SHEET_KEYS = ["width", "height", "origin", "units", "diameter", "gap", "margin", "tolerance", "round", "arc_error",
              "outline"]
DISK_KEYS = ["x", "y", "locked", "id"]
KEEP_OUT_KEYS = ["circle", "polygon"]
# Of the sheet and of each keep-out, and held only where the saved file has them.
LATER_KEYS = ["boundary", "curve_error", "given_tolerance"]
LATER_DISK_KEYS = ["diameter", "name"]


def parsed(text: str) -> Any:
    """Its numbers are exact texts, so that equal means bit for bit."""
    def exact(number: str) -> str:
        return repr(float(number))

    return json.loads(text, parse_int=exact, parse_float=exact)


def instance_in(whole: Any) -> dict[str, Any]:
    return {**{key: whole.get(key) for key in SHEET_KEYS},
            "disks": [{key: disk.get(key) for key in DISK_KEYS} for disk in whole["disks"]],
            "keep_out": [{key: shape.get(key) for key in KEEP_OUT_KEYS} for shape in whole.get("keep_out", [])],
            **{f"{key} of shape {i}": shape[key] for i, shape in enumerate([whole, *whole.get("keep_out", [])])
               for key in LATER_KEYS if key in shape},
            **{f"disks[{i}].{key}": disk[key] for i, disk in enumerate(whole["disks"])
               for key in LATER_DISK_KEYS if key in disk}}


def faults_of(repack: Path, file: Path, twin: Path) -> list[str]:
    """What is wrong with `file` as it opens; empty if it is the instance of `twin`, valid, and gives no warning."""
    whole = parsed(twin.read_text(encoding="utf-8"))
    if "plan" not in whole:
        return faults_of_sheet(repack, file, [], instance_in(whole))
    return [f"{fault}, on sheet {number}" for number, sheet in enumerate(whole["sheets"], 1)
            for fault in faults_of_sheet(repack, file, ["--plan-sheet", str(number)], instance_in(sheet))]


def faults_of_sheet(repack: Path, file: Path, choice: list[str], expected: dict[str, Any]) -> list[str]:
    is_table = file.suffix in (".csv", ".tsv")
    # A work list holds the disks alone.
    flags = ["--sheet", f"{expected['width']}x{expected['height']}", "--origin", ",".join(expected["origin"]),
             "--diameter", expected["diameter"], "--margin", expected["margin"]] if is_table else []
    opened, checked = (subprocess.run([repack, *command, file, *choice, *flags], capture_output=True,
                                      encoding="utf-8")
                       for command in (["convert", "--json"], ["check"]))
    if opened.returncode != 0:
        return [f"it does not open: {opened.stderr}"]
    found = instance_in(parsed(opened.stdout))
    faults = [f"{key} is {found.get(key)}, not {expected[key]}" for key in expected
              if found.get(key) != expected[key] and (key.startswith("disks") or not is_table)]
    faults += [line for line in opened.stderr.splitlines() if "warning" in line]
    return faults + ([f"it is not valid: {checked.stdout}{checked.stderr}"] if checked.returncode != 0 else [])


def faults_in(repack: Path, folder: Path) -> list[str]:
    files = sorted(folder.iterdir())
    return [f"{file.name}: {fault}" for file in files for fault in faults_of(repack, file, file.with_suffix(".json"))]


def unverified(checker: Path, folder: Path) -> list[str]:
    """What the checker says of each certificate in `folder` that it does not accept."""
    verdicts = {file.name: subprocess.run([checker, file], capture_output=True, encoding="utf-8")
                for file in sorted(folder.glob("*.json"))}
    return [f"{name}: {done.stdout}{done.stderr}" for name, done in verdicts.items() if done.returncode != 0]
