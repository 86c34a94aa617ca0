"""What the sections of the benchmark share: its settings, its runs and its table."""

from dataclasses import dataclass, field
from pathlib import Path

from measure import INTARSIA, Command, Timing, run
from peers import PeerRun, run_peer
from workloads import Corpus, Family


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(*columns: str) -> None:
    row(*columns or ("Work", "Intarsia", "Beside", "Intarsia is"))
    row(*["---"] * (len(columns) or 4))


def speedup(ours: float, theirs: float, at_least: bool = False) -> str:
    ratio = theirs / ours
    digits = f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"
    return f"{'over ' if at_least else ''}{digits}× as fast"


def slowdown(ours: float, other: float) -> str:
    return f"{ours / other:.3g}× the time"


@dataclass
class Benchmark:
    scratch: Path
    data: Path | None
    repeats: int
    time_limit: float
    plot: Path
    versions: set[str] = field(default_factory=set)
    failures: list[str] = field(default_factory=list)

    def write(self, name: str, contents: bytes | str) -> Path:
        path = self.scratch / name
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    def instance(self, family: Family, length: int) -> Corpus:
        grammar = self.write("family.grammar", family.grammar)
        return Corpus(grammar, family.sentence(length).encode() + b"\n")

    def ours(self, corpus: Corpus, passes: int = 1, *options: str) -> Timing:
        sentences = self.write("passes.txt", corpus.sentences * passes)
        options += () if "--format" in options else ("--format", "verdict")
        options += () if "--threads" in options else ("--threads", "1")
        return run([INTARSIA, "parse", corpus.grammar, sentences, *options], self.repeats)

    def program(self, command: Command, corpus: Corpus) -> Timing:
        return run([*command, self.write("pass.txt", corpus.sentences)], self.repeats)

    def peer(self, name: str, corpus: Corpus) -> PeerRun:
        sentences = self.write("pass.txt", corpus.sentences)
        result = run_peer(name, corpus.grammar, sentences, self.repeats, self.time_limit)
        self.versions.add(result.version)
        return result


def versus(work: str, ours: Timing, passes: int, name: str, peer: PeerRun) -> None:
    ratio = speedup(ours.seconds / passes, peer.timing.seconds, at_least=not peer.finished)
    row(work, ours.describe(passes), f"{name}: {peer.describe()}", ratio)
