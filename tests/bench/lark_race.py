"""Times the Python package beside Lark's LALR parser, from raw text to slots.

Both parse the same commands, under the timer example's grammar and its twin for Lark, and must give
the same slots. Times are processor time for a command, the best of several passes, without loading.
"""

import argparse
import contextlib
import gc
import io
import random
import runpy
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import lark

TIMER = Path(__file__).resolve().parents[2] / "bindings" / "python" / "examples" / "timer.py"

# Lark's lexer cannot leave a word's role to the grammar, so its tasks never hold the word "in".
LARK_GRAMMAR = r"""
request: "please"i? (timer | reminder) ("," "please"i)? ("." | "!" | "?")?
timer: ("set"i | "start"i) "a"i? "timer"i "for"i _time
reminder: "remind"i "me"i "to"i task "in"i _time
_time: duration ("and"i duration)*
duration: NUMBER UNIT
task: WORD+
NUMBER: /[0-9]+(\.[0-9]+)?/
UNIT: /(second|minute|hour)s?/i
WORD: /\w+/
%ignore " "
"""

Slots = tuple[str | None, list[tuple[str, str]]]


def commands(count: int) -> list[str]:
    dice = random.Random(1)

    def command() -> str:
        durations = (
            f"{dice.choice([dice.randint(2, 90), 1.5])} {unit}"
            for unit in dice.sample(["hours", "minutes", "seconds"], dice.choice([1, 1, 2]))
        )
        task = dice.choice(["feed the cat", "call Ada", "take the bread out", "stretch"])
        opening = dice.choice(
            ["Set a timer for", "Please start timer for", f"Remind me to {task} in"]
        )
        return f"{opening} {' and '.join(durations)}{dice.choice(['', '.', ', please.'])}"

    return [command() for _ in range(count)]


def our_slots(tree: Any) -> Slots:
    task = tree.find("Task")
    durations = (node.children for node in tree.find_all("Duration"))
    return task and task.text, [(number.text, unit.text) for number, unit in durations]


def larks_slots(tree: Any, text: str) -> Slots:
    """Goes straight to the children, which is quicker than Lark's `find_data`."""
    task, parts = None, tree.children[0].children
    if parts[0].data == "task":
        words, *parts = parts
        task = text[words.children[0].start_pos : words.children[-1].end_pos]
    return task, [(part.children[0].value, part.children[1].value) for part in parts]


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--count", type=int, default=2000, help="commands in a pass")
    options.add_argument("--passes", type=int, default=10)
    given = options.parse_args()

    with contextlib.redirect_stdout(io.StringIO()):
        ours = runpy.run_path(str(TIMER))["parser"]
    theirs = lark.Lark(LARK_GRAMMAR, start="request", parser="lalr")
    texts = commands(given.count)
    rows: dict[str, Callable[[], list[Slots]]] = {
        f"Lark {lark.__version__}, LALR": lambda: [larks_slots(theirs.parse(t), t) for t in texts],
        "Intarsia, `tree`": lambda: [our_slots(ours.tree(text)) for text in texts],
        "Intarsia, `trees`": lambda: [our_slots(tree) for tree in ours.trees(texts)],
    }
    expected = next(iter(rows.values()))()
    best = dict.fromkeys(rows, float("inf"))
    for _ in range(given.passes):  # The rows take turns, so that a busy spell slows them alike.
        for name, work in rows.items():
            gc.collect()  # No row is to pay for what another has left behind.
            began = time.process_time()
            slots = work()
            best[name] = min(best[name], time.process_time() - began)
            if slots != expected:
                raise SystemExit(f"{name} gives other slots than Lark")
            del slots

    print("| Text to slots | A command | Times as fast |\n|---|---|---|")
    larks = next(iter(best.values()))
    for name, seconds in best.items():
        print(f"| {name} | {seconds / len(texts) * 1e6:.1f} µs | {larks / seconds:.1f} |")


if __name__ == "__main__":
    main()
