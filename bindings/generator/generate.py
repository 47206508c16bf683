"""usage: generate.py LANGUAGE HEADER FOLDER

Writes the generated part of a binding into FOLDER, and prints the path of each source. It also writes marked.h there,
the header as SWIG is to read it. A file whose text is the same is left alone, so that nothing is rebuilt for it.
"""
import sys
from pathlib import Path

import emit_csharp
import emit_java
import emit_js
import emit_python
import emit_ruby
from header import HeaderError, for_swig
from model import Api

EMITTERS = {"csharp": emit_csharp.files, "java": emit_java.files, "js": emit_js.files, "python": emit_python.files,
            "ruby": emit_ruby.files}


def write(path: Path, text: str) -> None:
    if not path.exists() or path.read_text(encoding="utf-8") != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


def main(language: str, header_path: str, folder: str) -> None:
    header = Path(header_path).read_text(encoding="utf-8")
    try:
        sources = EMITTERS[language](Api(header))
    except HeaderError as error:
        sys.exit(f"{header_path}: error: {error}")
    write(Path(folder, "marked.h"), for_swig(header))
    for name, text in sources.items():
        write(Path(folder, name), text)
        print(Path(folder, name).as_posix())


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in EMITTERS:
        sys.exit(__doc__)
    main(*sys.argv[1:])
