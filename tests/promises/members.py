"""The public members of the bindings, by each language's reflection. The environment may name the tools."""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Union

from releases import HERE, ROOT, Facts


def printed(tool: str, *words: Union[str, Path]) -> Facts:
    return set(subprocess.check_output([os.environ.get(tool.upper(), tool), *words], encoding="utf-8").splitlines())


def java(jar: Path) -> Facts:
    return printed("java", HERE / "Members.java", jar)


def csharp(assembly: Path) -> Facts:
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder, "members.exe")
        printed("mcs", "-warn:4", "-warnaserror+", f"-out:{program}", HERE / "Members.cs")
        return printed("mono", program, assembly)


def javascript(sources: Path = ROOT / "bindings" / "js" / "src") -> Facts:
    """The exported functions and types, and the keys of the interfaces. Reflection would need a WebAssembly build."""
    facts = set()
    for name in "index.ts", "options.ts", "json.ts", "error.ts":
        text = (sources / name).read_text(encoding="utf-8")
        facts |= set(re.findall(r"^export (?:async )?((?:function|class|interface|type) \w+)", text, re.MULTILINE))
        for interface, body in re.findall(r"(?ms)^export interface (\w+)[^\n]*\{\n(.*?)^\}", text):
            facts |= {f"{interface} has {key}" for key in re.findall(r"^ +(\w+)\??:", body, re.MULTILINE)}
    return facts


def python(stage: Path) -> Facts:
    return printed(sys.executable, "-B", HERE / "python_members.py", stage)


def ruby(extension_folder: Path, binding: Path = ROOT / "bindings" / "ruby") -> Facts:
    return printed("ruby", "-I", binding / "lib", "-I", extension_folder, HERE / "members.rb", binding / "sig",
                   extension_folder.parent / "sig")
