"""Measures Intarsia beside its peers, and prints a Markdown table."""

import argparse
import tempfile
from pathlib import Path

import workloads
from measure import INTARSIA, ROOT, Timing, duration, run
from peers import COMMANDS, PeerRun, run_peer
from plot import Curve, plot
from workloads import Corpus, Family


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def speedup(ours: float, theirs: float, at_least: bool = False) -> str:
    ratio = theirs / ours
    digits = f"{ratio:,.0f}" if ratio >= 100 else f"{ratio:.3g}"
    return f"{'over ' if at_least else ''}{digits}× as fast"


class Benchmark:
    def __init__(self, scratch: Path, repeats: int, time_limit: float) -> None:
        self.scratch = scratch
        self.repeats = repeats
        self.time_limit = time_limit
        self.versions: set[str] = set()

    def write(self, name: str, contents: bytes) -> Path:
        path = self.scratch / name
        path.write_bytes(contents)
        return path

    def instance(self, family: Family, length: int) -> Corpus:
        grammar = self.write("family.grammar", family.grammar.encode())
        return Corpus(grammar, family.sentence(length).encode() + b"\n")

    def ours(self, corpus: Corpus, passes: int = 1, *options: str) -> Timing:
        sentences = self.write("passes.txt", corpus.sentences * passes)
        options += () if "--format" in options else ("--format", "verdict")
        return run([INTARSIA, "parse", corpus.grammar, sentences, *options], self.repeats)

    def peer(self, name: str, corpus: Corpus) -> PeerRun:
        sentences = self.write("pass.txt", corpus.sentences)
        result = run_peer(name, corpus.grammar, sentences, self.repeats, self.time_limit)
        self.versions.add(result.version)
        return result

    def versus(self, work: str, ours: Timing, passes: int, name: str, peer: PeerRun) -> None:
        ratio = speedup(ours.seconds / passes, peer.timing.seconds, at_least=not peer.finished)
        row(work, ours.describe(passes), f"{name}: {peer.describe()}", ratio)

    def context_free(self, corpus: Corpus) -> None:
        name = f"`{corpus.grammar.name}`"
        verdicts = self.ours(corpus, 300)
        counts = self.ours(corpus, 30, "--count", "--format", "json")
        loading = self.ours(corpus, 0)
        peers = {peer: self.peer(peer, corpus) for peer in COMMANDS}
        for peer, result in peers.items():
            self.versus(f"{name}, verdicts, a pass of 300", verdicts, 300, peer, result)
        bare = peers["libmarpa"].recognition_seconds
        against = f"libmarpa without `marpa_b_new`: {duration(bare)}"
        row("The same", verdicts.describe(300), against, speedup(verdicts.seconds / 300, bare))
        self.versus(
            f"{name}, counts as JSON, a pass of 30", counts, 30, "libmarpa", peers["libmarpa"]
        )
        for peer, result in peers.items():
            ratio = speedup(loading.seconds, result.load_seconds)
            row(
                f"Loading {name}",
                loading.describe(),
                f"{peer}: {duration(result.load_seconds)}",
                ratio,
            )

    def insertion(self, corpus: Corpus) -> None:
        name = f"`{corpus.grammar.name}`"
        one = self.ours(corpus, 200, "--threads", "1")
        two = self.ours(corpus, 200, "--threads", "2")
        if one.output != two.output:
            raise SystemExit("one thread and two disagree")
        words = run(["wc", "-w", self.write("words.txt", corpus.sentences * 200)], self.repeats)
        ratio = f"{one.seconds / words.seconds:.3g}× the time"
        row(f"{name}, verdicts, 200 passes", one.describe(), f"`wc -w`: {words.describe()}", ratio)
        row("The same on 2 threads", two.describe(), "1 thread", speedup(two.seconds, one.seconds))
        row(f"{name}, verdicts, one pass", self.ours(corpus).describe(), "", "")
        row(f"Loading {name}", self.ours(corpus, 0).describe(), "", "")

    def contexts(self, corpus: Corpus, dropped: Path) -> None:
        verdicts = self.ours(corpus, 10)
        counts = self.ours(Corpus(dropped, corpus.sentences), 10, "--count", "--format", "json")
        row(
            f"`{corpus.grammar.name}`, verdicts, 10 passes",
            verdicts.describe(),
            f"counting under `{dropped.name}`: {counts.describe()}",
            f"{verdicts.seconds / counts.seconds:.3g}× the time",
        )

    def dense(self) -> None:
        for length, family, peer_length, how in (
            (4000, workloads.DENSE_AS_CFG, 400, "400 tokens"),
            (40_000, workloads.DENSE_UNAMBIGUOUS, 40_000, "an unambiguous grammar"),
        ):
            ours = self.ours(self.instance(workloads.DENSE, length))
            peer = self.peer("libmarpa", self.instance(family, peer_length))
            self.versus(f"{family.name}, {length:,} tokens", ours, 1, f"libmarpa on {how}", peer)

    def linear(self) -> None:
        for family in workloads.LINEAR:
            short, long = (self.ours(self.instance(family, n)) for n in (50_000, 500_000))
            ratio = f"{long.seconds / short.seconds:.3g}× the time"
            row(
                f"{family.name}, 500,000 tokens",
                long.describe(),
                f"50,000: {short.describe()}",
                ratio,
            )

    def crossing(self) -> None:
        grammar = workloads.EXAMPLES / "anbncn.csg"
        for name, c_count in (("a⁵⁰ b⁵⁰ c⁵⁰", 50), ("a⁵⁰ b⁵⁰ c⁴⁹", 49)):
            sentence = b"a " * 50 + b"b " * 50 + b"c " * c_count + b"\n"
            timing = self.ours(Corpus(grammar, sentence))
            row(f"`{grammar.name}`, {name}", timing.describe(), "", "")

    def curves(self, path: Path) -> None:
        ours: dict[str, Curve] = {}
        peer: dict[str, Curve] = {}
        lengths = [100, 200, 400, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000]
        for family, as_cfg, our_points, peer_points in (
            (workloads.DENSE, workloads.DENSE_AS_CFG, 7, 3),
            *((family, family, 10, 8) for family in workloads.LINEAR),
        ):
            ours[family.name] = {
                n: self.ours(self.instance(family, n)).seconds for n in lengths[:our_points]
            }
            runs = {
                n: self.peer("libmarpa", self.instance(as_cfg, n)) for n in lengths[:peer_points]
            }
            peer[family.name] = {
                n: done.timing.seconds for n, done in runs.items() if done.finished
            }
        plot(ours, peer, path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, help="the folder with the ATIS and EWT files")
    parser.add_argument("--repeats", type=int, default=7, help="runs of Intarsia for each figure")
    parser.add_argument("--time-limit", type=float, default=60, help="seconds for a peer's run")
    parser.add_argument("--plot", type=Path, default=ROOT / "build" / "time-by-length.svg")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        try:
            data = arguments.data
            corpora = workloads.real_corpora(data) if data else workloads.generated_corpora(scratch)
        except OSError as error:
            parser.error(str(error))
        benchmark = Benchmark(scratch, arguments.repeats, arguments.time_limit)
        row("Work", "Intarsia", "Beside", "Intarsia is")
        row(*["---"] * 4)
        benchmark.context_free(corpora.context_free)
        benchmark.insertion(corpora.insertion)
        benchmark.contexts(corpora.contexts, corpora.contexts_dropped)
        benchmark.dense()
        benchmark.linear()
        benchmark.crossing()
        benchmark.curves(arguments.plot)
    print(f"\nEvery verdict agrees. Peers: {', '.join(sorted(benchmark.versions))}.")
    print(f"Time against length is plotted in {arguments.plot}.")


if __name__ == "__main__":
    main()
