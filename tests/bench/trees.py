"""Trees and best parses, beside the strongest peer for each."""

import json
import math
import subprocess

import native_peers
import workloads
from benchmark import Benchmark, row, slowdown, speedup, table, versus
from measure import ROOT, Timing
from workloads import Corpus


def against(work: str, ours: Timing, name: str, theirs: Timing, agree: bool) -> None:
    if not agree:
        raise SystemExit(f"{name} and Intarsia disagree on {work}")
    ratio = speedup(ours.seconds, theirs.seconds)
    row(work, ours.describe(), f"{name}: {theirs.describe()}", ratio)


def deterministic(bench: Benchmark) -> None:
    """Deterministic grammars, beside Bison and Lark's LALR parser"""
    table()
    for language in workloads.DETERMINISTIC:
        grammar = bench.write("deterministic.cfg", language.grammar)
        corpora = {
            "a million tokens": Corpus(grammar, language.long_sentence(1_000_000)),
            "100,000 short sentences": Corpus(grammar, language.short_sentences(100_000)),
        }
        for form in ("verdict", "tree"):
            peer = native_peers.bison(grammar, bench.scratch, trees=form == "tree")
            for size, corpus in corpora.items():
                ours, theirs = bench.ours(corpus, 1, "--format", form), bench.program(peer, corpus)
                work = f"{language.name}, {size}, {form}s"
                against(work, ours, "Bison", theirs, ours.output == theirs.output)
        corpus = Corpus(grammar, language.long_sentence(100_000))
        ours = bench.ours(corpus, 1, "--format", "tree")
        work = f"{language.name}, 100,000 tokens, trees"
        versus(work, ours, 1, "Lark's LALR", bench.peer("Lark's LALR", corpus))
    version = subprocess.run(["bison", "--version"], capture_output=True, text=True, check=True)
    bench.versions.add(version.stdout.splitlines()[0])


def same_weights(results: bytes, printed: bytes) -> bool:
    ours = [json.loads(line)["derivations"] for line in results.splitlines()]
    theirs = [line.split()[0] for line in printed.splitlines()]
    return all(
        math.isclose(best[0]["log_weight"], float(weight)) if best else weight == b"rejected"
        for best, weight in zip(ours, theirs, strict=True)
    )


def treebank(bench: Benchmark) -> None:
    """Treebank grammars, beside a CKY parser"""
    table()
    for corpus in workloads.treebanks(bench.data, bench.scratch):
        name = f"`{corpus.grammar.name}`"
        verdicts = bench.ours(corpus)
        theirs = bench.program(native_peers.cky(corpus.grammar, bench.scratch, "verdict"), corpus)
        against(f"{name}, verdicts", verdicts, "CKY", theirs, verdicts.output == theirs.output)
        trees = bench.ours(corpus, 1, "--format", "tree")
        row(
            f"{name}, any tree",
            trees.describe(),
            "the verdicts",
            slowdown(trees.seconds, verdicts.seconds),
        )
        best = bench.ours(corpus, 1, "--best", "--format", "json")
        theirs = bench.program(native_peers.cky(corpus.grammar, bench.scratch, "best"), corpus)
        against(
            f"{name}, the best tree", best, "CKY", theirs, same_weights(best.output, theirs.output)
        )


def python(_bench: Benchmark) -> None:
    """From raw text to slots in Python, beside Lark's LALR parser"""
    subprocess.run([ROOT / "bindings" / "python" / "tasks.sh", "race"], check=True)
