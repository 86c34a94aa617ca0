"""Trees and best parses, beside the strongest peer for each."""

import json
import math
import subprocess
import sys
from pathlib import Path

import native_peers
import workloads
from benchmark import Benchmark, row, slowdown, speedup, table, versus
from measure import ROOT, Command, Timing, run_once
from workloads import Corpus


def against(work: str, ours: Timing, name: str, theirs: Timing, agree: bool) -> None:
    if not agree:
        raise SystemExit(f"{name} and Intarsia disagree on {work}")
    ratio = speedup(ours.seconds, theirs.seconds)
    row(work, ours.describe(), f"{name}: {theirs.describe()}", ratio)


def note_version(bench: Benchmark, program: str) -> None:
    version = subprocess.run([program, "--version"], capture_output=True, text=True, check=True)
    bench.versions.add(version.stdout.splitlines()[0])


def tree_sitter(bench: Benchmark, work: str, corpus: Corpus, ours: Timing) -> None:
    """Its grammar has other nodes than ours, so only the objects' members are compared."""
    command: Command = [sys.executable, Path(__file__).with_name("tree_sitter_peer.py")]
    runs = [
        run_once([*command, bench.write("pass.txt", corpus.sentences)])
        for _ in range(bench.repeats)
    ]
    reports = [json.loads(each.output) for each in runs]
    theirs = Timing([report["seconds"] for report in reports], max(each.peak_mib for each in runs))
    against(
        work, ours, "tree-sitter", theirs, reports[0]["members"] == ours.output.count(b"(Field ")
    )
    bench.versions.add(reports[0]["version"])


def text(bench: Benchmark) -> None:
    """From text to a tree, beside flex with Bison and beside tree-sitter"""
    table()
    for language in workloads.DETERMINISTIC:
        rules, written = workloads.running_text(language, 1_000_000)
        corpus = Corpus(bench.write("text.cfg", rules), written)
        work = f"{language.name}, a million tokens in {len(written) / 1e6:.1f} MB"
        peer = native_peers.bison(corpus.grammar, bench.scratch, trees=True, with_flex=True)
        ours = bench.ours(corpus, 1, "--input", "whole", "--format", "tree")
        theirs = bench.program(peer, corpus)
        against(work, ours, "flex with Bison", theirs, ours.output == theirs.output != b"(())\n")
        if language is workloads.JSON:
            tree_sitter(bench, work, corpus, ours)
    note_version(bench, "flex")
    note_version(bench, "bison")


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
    note_version(bench, "bison")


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


def values(_bench: Benchmark) -> None:
    """Values beside their trees, and lists beside the same names as rules"""
    subprocess.run([ROOT / "bindings" / "python" / "tasks.sh", "values"], check=True)


def find(bench: Benchmark) -> None:
    """Search, beside regular expressions and spaCy's Matcher"""
    data = [bench.data.resolve()] if bench.data else []
    subprocess.run([ROOT / "bindings" / "python" / "tasks.sh", "find", *data], check=True)
