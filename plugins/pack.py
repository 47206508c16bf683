"""usage: pack.py OUTPUT_FOLDER BUILD [OTHER_BUILD]...

Makes a zip of each plug-in. Each holds the Python package of BUILD, with the native libraries of all the builds.
"""
import sys
from pathlib import Path

from repack_wheel import files_under, write_zip

HERE = Path(__file__).resolve().parent


def main(output: Path, builds: list[Path]) -> None:
    for host, folder in ("freecad", "Repack"), ("inkscape", "repack_extension"):
        files = files_under(HERE / host, folder) | files_under(builds[0] / "python", folder)
        files[f"{folder}/repack_job.py"] = (HERE / "repack_job.py").read_bytes()
        for build in builds[1:]:
            files |= files_under(build / "natives/python", f"{folder}/repack/natives")
        write_zip(output / f"repack-{host}.zip", files)


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), [Path(word) for word in sys.argv[2:]])
