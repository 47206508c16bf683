"""Reads Windows binaries with the objdump that OBJDUMP names."""
import os
import re
import subprocess

SYSTEM_DLLS = {"kernel32.dll", "msvcrt.dll", "shell32.dll"}


def objdump(option: str, binary: str) -> str:
    return subprocess.check_output([os.environ["OBJDUMP"], option, binary], text=True)


def imported_dlls(binary: str) -> set[str]:
    return {name.lower() for name in re.findall(r"DLL Name: (\S+)", objdump("--private-headers", binary))}


def exported_names(binary: str) -> set[str]:
    table = objdump("--private-headers", binary).partition("[Ordinal/Name Pointer] Table")[2].partition("\n\n")[0]
    return {line.split()[-1] for line in table.splitlines() if line.startswith("\t[")}
