"""Times values and lists through the Python package, each beside its aim.

Times are processor time, the best of several passes. Loading is left out unless a row is about it.
"""

import random
import re
import string
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from intarsia import EntryList, Grammar, Parser

from benchmark import row, slowdown, table
from measure import ROOT, best_of, duration

COMMANDS = 5000
ENTRIES = 100_000
NAMES = 10_000
HOME = """%ebnf
%split tokens
%ignore-case
Order -> 'turn' ('on' | 'off') 'the'? Device 'please'? => {device: Device}
"""


def microseconds(seconds: float) -> str:
    return f"{seconds / COMMANDS * 1e6:.1f} µs"


def compare(
    work: str, ours: Callable[[], object], name: str, other: Callable[[], object], aim: str
) -> None:
    mine, theirs = best_of(ours, other)
    row(work, microseconds(mine), f"{name}: {microseconds(theirs)}; {slowdown(mine, theirs)}", aim)


def names(count: int) -> Iterator[str]:
    dice = random.Random(24)
    words = [
        "".join(dice.choices(string.ascii_lowercase, k=dice.randint(3, 8))) for _ in range(999)
    ]
    return (f"{dice.choice(words)} {words[n % 999]} {words[n // 999]}" for n in range(count))


def status_mib(field: str) -> float:
    status = Path("/proc/self/status").read_text()
    return int(re.findall(rf"{field}:\s*(\d+)", status)[0]) / 1024


def building(folder: Path) -> EntryList:
    """It comes first, while the process's peak of memory is still about what it holds."""
    path = folder / "names.txt"
    with path.open("w") as file:
        file.writelines(f"{name}\t{n}\n" for n, name in enumerate(names(ENTRIES)))
    before = status_mib("VmRSS")
    made = EntryList.load(path)
    peak = status_mib("VmHWM") - before
    pairs = {name: n for n, name in enumerate(names(ENTRIES))}
    read, given = best_of(lambda: EntryList.load(path), lambda: EntryList(pairs))
    work = f"Building {ENTRIES:,} entries from a file"
    row(
        work,
        f"{duration(read)}, {peak:.0f} MiB",
        f"From a dict: {duration(given)}",
        "0.1 s, 20 MiB",
    )
    return made


def binding(devices: EntryList) -> None:
    parser = Parser(Grammar.from_text(HOME + "%list Device"))
    (seconds,) = best_of(lambda: all(parser.bind(Device=devices) for _ in range(COMMANDS)))
    row("Binding them, and freeing the new parser", microseconds(seconds), "", "50 µs")


def values() -> None:
    dice = random.Random(24)
    parser = Parser(Grammar.load(ROOT / "docs" / "examples" / "timer.cfg"))
    texts = [f"Set a timer for {dice.randint(2, 90)} minutes, please." for _ in range(COMMANDS)]
    compare(
        "A timer's value, a call for each",
        lambda: all(map(parser.value, texts)),
        "Its tree",
        lambda: all(map(parser.tree, texts)),
        "2×",
    )
    compare(
        "The same in one batch",
        lambda: parser.values(texts),
        "Its tree",
        lambda: parser.trees(texts),
        "2×",
    )


def commands() -> None:
    dice, devices = random.Random(24), list(names(NAMES))
    listed = Parser(Grammar.from_text(HOME + "%list Device"), lists={"Device": devices})
    written = Parser(Grammar.from_text(HOME + "".join(f"Device -> '{d}'\n" for d in devices)))
    texts = [f"Turn on the {dice.choice(devices)} please" for _ in range(COMMANDS)]
    if listed.values(texts) != written.values(texts):
        raise SystemExit("the list and the rules give different values")
    for what, method in ("verdict", Parser.recognize_all), ("value", Parser.values):
        compare(
            f"A command's {what} under {NAMES:,} listed names",
            lambda method=method: method(listed, texts),
            "As rules",
            lambda method=method: method(written, texts),
            "1×",
        )


if __name__ == "__main__":
    table("Work", "Intarsia", "Beside", "At most")
    with tempfile.TemporaryDirectory() as scratch:
        binding(building(Path(scratch)))
    values()
    commands()
