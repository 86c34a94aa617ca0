"""Runs another parser on a context-free grammar.

A peer is a program that takes a file of numbered rules and a file of sentences. It prints its
loading time and its version, then for each sentence the verdict, the seconds up to a forest, and
the seconds up to the end of recognition. It takes its own processor time, so its start-up does not
count.
"""

import json
import sys
from dataclasses import dataclass, replace
from pathlib import Path

from measure import (
    ENOUGH_SECONDS,
    OUT_OF_TIME,
    Command,
    Timing,
    duration,
    grammar_message,
    intarsia,
    run_once,
)

HERE = Path(__file__).parent
COMMANDS: dict[str, Command] = {
    "libmarpa": ["perl", HERE / "marpa_peer.pl"],
    "NLTK": [sys.executable, HERE / "python_peer.py", "nltk"],
    "Lark": [sys.executable, HERE / "python_peer.py", "lark"],
    "Lark's LALR": [sys.executable, HERE / "python_peer.py", "lark-lalr"],
}


# No peer takes longer than this to start and to read its rules, before it begins to load them.
START_SECONDS = 3


@dataclass(frozen=True)
class PeerRun:
    version: str
    load_seconds: float
    timing: Timing  # up to a forest, for all the sentences
    recognition_seconds: float
    sentences_done: int
    finished: bool  # If not, the timing is a lower bound.

    def describe(self) -> str:
        if self.finished:
            return self.timing.describe()
        return f"stopped after {duration(self.timing.seconds)} and {self.sentences_done} sentences"


def numbered_rules(grammar: Path, scratch: Path) -> Path:
    """Writes the grammar for a peer, as a context-free one and without duplicate rules."""
    context_free = scratch / "peer.cfg"
    intarsia("convert", grammar, "--to", "cfg", "-o", context_free)
    message = grammar_message(context_free)
    symbols = message["symbols"]
    rules = {(rule["replaced"][0], tuple(rule.get("replacement", ()))) for rule in message["rules"]}
    spec = {
        "symbol_count": len(symbols),
        "terminals": {s["name"]: index for index, s in enumerate(symbols) if s.get("terminal")},
        "start": message["start"],
        "rules": sorted(rules),
    }
    path = scratch / "peer.json"
    path.write_text(json.dumps(spec))
    return path


def run_pass(
    name: str, rules: Path, sentences: Path, ours: list[str], time_limit: float
) -> PeerRun:
    """Stops the benchmark if a verdict differs from Intarsia's."""
    command = ["timeout", str(time_limit), *COMMANDS[name], rules, sentences]
    process = run_once(command, (0, OUT_OF_TIME))
    if not process.output:
        raise SystemExit(f"{name} did not load its grammar in {time_limit} s")
    header, *lines = process.output.decode().splitlines()
    load_seconds, version = header.split(maxsplit=1)
    rows = [line.split() for line in lines]
    if [row[0] for row in rows] != ours[: len(rows)]:
        raise SystemExit(f"{name} and Intarsia disagree on {sentences.name}")
    seconds = sum(float(row[1]) for row in rows)
    finished = len(rows) == len(ours)
    if not finished:
        seconds = max(seconds, process.seconds - START_SECONDS - float(load_seconds))
    return PeerRun(
        version=version,
        load_seconds=float(load_seconds),
        timing=Timing([seconds], process.peak_mib),
        recognition_seconds=sum(float(row[2]) for row in rows),
        sentences_done=len(rows),
        finished=finished,
    )


def run_peer(name: str, grammar: Path, sentences: Path, repeats: int, time_limit: float) -> PeerRun:
    """Gives the median pass, of as many as there is time for."""
    rules = numbered_rules(grammar, sentences.parent)
    ours = intarsia("parse", grammar, sentences, "--format", "verdict").decode().split()
    first = run_pass(name, rules, sentences, ours, time_limit)
    room = (
        int(ENOUGH_SECONDS / (first.load_seconds + first.timing.seconds)) if first.finished else 1
    )
    passes = [first]
    passes += (
        run_pass(name, rules, sentences, ours, time_limit) for _ in range(1, min(repeats, room))
    )
    passes.sort(key=lambda done: done.timing.seconds)
    median = passes[len(passes) // 2]
    runs = [done.timing.seconds for done in passes]
    return replace(median, timing=replace(median.timing, runs=runs))
