#!/usr/bin/env python3
"""Prints accepted, rejected or undecided for each line of standard input."""

import signal
import sys

import intarsia


def main() -> int:
    if len(sys.argv) != 2:
        print("usage: verdicts.py GRAMMAR < SENTENCES", file=sys.stderr)
        return 2
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # A closed pipe ends a filter quietly.
    lines = {verdict: f"{verdict}\n" for verdict in intarsia.Verdict}
    try:
        with intarsia.Parser(intarsia.Grammar.load(sys.argv[1])) as parser:
            sys.stdout.writelines(map(lines.__getitem__, parser.recognize_file(sys.stdin.buffer)))
        sys.stdout.flush()
    except (intarsia.Error, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
