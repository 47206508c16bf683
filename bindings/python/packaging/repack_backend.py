"""The build backend of PEP 517, by which `pip install` of the sources runs CMake. It needs no package from an index."""
import io
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from repack_wheel import NAME, metadata

ROOT = Path(__file__).resolve().parents[3]
SOURCES = ["CMakeLists.txt", "LICENSE", "README.md", "pyproject.toml", "cmake", "docs/licences.md", "include_c", "src",
           "bindings/generator", "bindings/glibc", "bindings/native.cmake", "bindings/python", "tools/verify"]


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    if not shutil.which("cmake"):
        sys.exit("Building repack needs CMake, a C++ compiler and the libraries that docs/building.md lists.")
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["cmake", "-S", ROOT, "-B", build, "-DCMAKE_UNITY_BUILD=ON", "-DREPACK_BINDINGS=python",
                        "-DREPACK_BUILD_TESTS=OFF", "-DREPACK_BUILD_REDUCE=OFF", "-DREPACK_INSTALL=OFF",
                        f"-DPython3_EXECUTABLE={sys.executable}", *os.environ.get("REPACK_CMAKE_OPTIONS", "").split()],
                       check=True)
        subprocess.run(["cmake", "--build", build, "--config", "Release", "--target", "repack_wheel",
                        "--parallel", str(os.cpu_count() or 1)], check=True)
        [wheel] = Path(build, "packages").glob("*.whl")
        shutil.copy(wheel, wheel_directory)
        return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    [version] = re.findall(r"project\(repack VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(encoding="utf-8"))
    stem, info = f"{NAME}-{version}", metadata(version).encode()
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as archive:
        for name in SOURCES:
            archive.add(ROOT / name, f"{stem}/{name}", filter=lambda item: None if "__pycache__" in item.name else item)
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(info)
        archive.addfile(entry, io.BytesIO(info))
    return f"{stem}.tar.gz"
