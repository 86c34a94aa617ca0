"""Runs another parser on a context-free grammar.

A peer is a program that takes a file of numbered rules and a file of sentences. It prints its
loading time and its version, then for each sentence the verdict, the seconds up to a forest, and
the seconds up to the end of recognition. It times itself, so its start-up does not count.
"""

import json
import sys
from dataclasses import dataclass
from pathlib import Path

from measure import duration, intarsia, run_once

HERE = Path(__file__).parent
COMMANDS: dict[str, list[str | Path]] = {
    "libmarpa": ["perl", HERE / "marpa_peer.pl"],
    "NLTK": [sys.executable, HERE / "python_peer.py", "nltk"],
    "Lark": [sys.executable, HERE / "python_peer.py", "lark"],
}


@dataclass(frozen=True)
class PeerRun:
    version: str
    load_seconds: float
    seconds: float
    recognition_seconds: float
    finished: bool  # If not, the times are those of the sentences that it got through.
    sentences_done: int
    peak_mib: float

    def describe(self) -> str:
        if self.finished:
            return f"{duration(self.seconds)}, {self.peak_mib:.0f} MiB"
        return f"stopped after {self.sentences_done} sentences and {duration(self.seconds)}"


def numbered_rules(grammar: Path, scratch: Path) -> Path:
    """Writes the grammar for a peer, as a context-free one and without duplicate rules."""
    context_free = scratch / "peer.cfg"
    intarsia("convert", grammar, "--to", "cfg", "-o", context_free)
    message = json.loads(intarsia("convert", context_free, "--to", "json"))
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


def run_peer(name: str, grammar: Path, sentences: Path, time_limit: float) -> PeerRun:
    """Runs one pass, and stops the benchmark if a verdict differs from Intarsia's."""
    rules = numbered_rules(grammar, sentences.parent)
    timing = run_once(["timeout", str(time_limit), *COMMANDS[name], rules, sentences])
    if not timing.output:
        raise SystemExit(f"{name} did not load {grammar.name} in {time_limit} s")
    header, *lines = timing.output.decode().splitlines()
    load_seconds, version = header.split(maxsplit=1)
    rows = [line.split() for line in lines]
    ours = intarsia("parse", grammar, sentences, "--format", "verdict").decode().split()
    if [row[0] for row in rows] != ours[: len(rows)]:
        raise SystemExit(f"{name} and Intarsia disagree on {sentences.name}")
    finished = len(rows) == len(ours)
    if not finished and timing.seconds < time_limit:
        raise SystemExit(f"{name} failed on {sentences.name}")
    return PeerRun(
        version=version,
        load_seconds=float(load_seconds),
        seconds=sum(float(row[1]) for row in rows),
        recognition_seconds=sum(float(row[2]) for row in rows),
        finished=finished,
        sentences_done=len(rows),
        peak_mib=timing.peak_mib,
    )
