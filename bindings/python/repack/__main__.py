"""The commands `repack` and `repack-verify`, which are compiled into the package's native library."""
import ctypes
import os
import signal
import sys

from ._native import RELEASING_GIL


def _run(command: str) -> int:
    # The command handles Ctrl-C itself while it searches, and expects the usual defaults otherwise.
    for name in "SIGINT", "SIGPIPE":
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    words = [os.fsencode(word) for word in sys.argv[1:]]
    return int(RELEASING_GIL[command](len(words), (ctypes.c_char_p * len(words))(*words)))


def main() -> int:
    return _run("repack_command")


def verify() -> int:
    return _run("repack_verify_command")


if __name__ == "__main__":
    sys.exit(main())
