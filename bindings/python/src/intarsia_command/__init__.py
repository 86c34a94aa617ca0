"""The `intarsia` command, which hands the process over to the program that the package carries.

It stands apart from the package, because importing that takes longer than most commands do.
"""

import os
import signal
import sys


def main() -> None:
    # Python ignores these signals, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    packages = os.path.dirname(os.path.dirname(__file__))
    program = os.path.join(packages, "intarsia", "native", "bin", "intarsia")
    os.execv(program, ["intarsia", *sys.argv[1:]])
