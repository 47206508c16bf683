"""The `repack` command, which is compiled into the package's native library."""
import ctypes
import os
import signal
import sys

from ._native import RELEASING_GIL


def main() -> int:
    # The command handles Ctrl-C itself while it searches, and expects the usual defaults otherwise.
    for name in "SIGINT", "SIGPIPE":
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    words = [os.fsencode(word) for word in sys.argv[1:]]
    return int(RELEASING_GIL.repack_command(len(words), (ctypes.c_char_p * len(words))(*words)))


if __name__ == "__main__":
    sys.exit(main())
