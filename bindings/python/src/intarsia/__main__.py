"""The `intarsia` command, which hands the process over to the program that the package carries."""

import os
import signal
import sys
from typing import NoReturn

from intarsia._native import PREFIX


def main() -> NoReturn:
    # Python ignores these signals, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(PREFIX / "bin" / "intarsia", ["intarsia", *sys.argv[1:]])


if __name__ == "__main__":
    main()
