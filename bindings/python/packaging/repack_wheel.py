"""usage: repack_wheel.py STAGE VERSION TAG LICENCES OUTPUT_FOLDER

Packs the package that CMake has staged into a wheel for the platform TAG. The package has no extension module, so
one wheel serves every Python 3, and a cross-build needs no Python of its target.
"""
import base64
import hashlib
import sys
import zipfile
from pathlib import Path

NAME = "repack_disks"
SUMMARY = "Packs disks on a sheet, and makes room in a part-filled one by moving few"


def metadata(version: str, licences: str = "MIT") -> str:
    return (f"Metadata-Version: 2.1\nName: repack-disks\nVersion: {version}\nSummary: {SUMMARY}\nLicense: {licences}\n"
            "Requires-Python: >=3.9\nClassifier: Typing :: Typed\n")


def write_zip(path: Path, files: dict[str, bytes]) -> None:
    """The date is fixed, so that the same files give the same archive."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name, (2000, 1, 1, 0, 0, 0))
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)


def files_under(folder: Path, prefix: str) -> dict[str, bytes]:
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path.read_bytes()
            for path in sorted(folder.rglob("*")) if path.is_file() and "__pycache__" not in path.parts}


def main(stage: str, version: str, platform: str, licences: str, output: str) -> None:
    tag, info = f"py3-none-{platform}", f"{NAME}-{version}.dist-info"
    files = files_under(Path(stage, "repack"), "repack")
    files |= {f"{info}/{name}": Path(stage, name).read_bytes() for name in ("LICENSE", "licences.md")}
    files |= {f"{info}/{name}": text.encode() for name, text in {
        "METADATA": metadata(version, licences),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: repack\nRoot-Is-Purelib: false\nTag: {tag}\n",
        "entry_points.txt": "[console_scripts]\nrepack = repack.__main__:main\n"
                            "repack-verify = repack.__main__:verify\n"}.items()}
    digests = {name: base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
               for name, content in files.items()}
    record = "".join(f"{name},sha256={digests[name]},{len(content)}\n" for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    write_zip(Path(output, f"{NAME}-{version}-{tag}.whl"), files)


if __name__ == "__main__":
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    main(*sys.argv[1:])
