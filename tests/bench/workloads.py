"""The grammars and sentences that are measured."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from measure import ROOT, intarsia

EXAMPLES = ROOT / "docs" / "examples"


@dataclass(frozen=True)
class Corpus:
    grammar: Path
    sentences: bytes


@dataclass(frozen=True)
class Corpora:
    context_free: Corpus
    insertion: Corpus
    contexts: Corpus
    contexts_dropped: Path  # What the grammar with contexts is compared with.


def real_corpora(folder: Path) -> Corpora:
    def corpus(grammar: str, sentences: str) -> Corpus:
        return Corpus(folder / grammar, (folder / sentences).read_bytes())

    return Corpora(
        corpus("atis.cfg", "atis.txt"),
        corpus("ewt.ins", "ewt-test.txt"),
        corpus("atis-contexts.csg", "atis-contexts.txt"),
        folder / "atis.cfg",
    )


def generated_corpora(scratch: Path) -> Corpora:
    """Random sentences of the example grammars, every other one reversed."""

    def corpus(name: str, count: int) -> Corpus:
        grammar = EXAMPLES / name
        options = ["--seed", "1", "--count", str(count), "--max-length", "30"]
        lines = intarsia("generate", grammar, *options).splitlines()
        lines[1::2] = [b" ".join(reversed(line.split())) for line in lines[1::2]]
        return Corpus(grammar, b"\n".join(lines) + b"\n")

    contexts = corpus("articles.csg", 2000)
    dropped = scratch / "articles.cfg"
    dropped.write_bytes(re.sub(rb"\[[^]]*\]", b"", contexts.grammar.read_bytes()))
    return Corpora(
        corpus("telescope.pcfg", 1000), corpus("boy-eats-cake.ins", 2000), contexts, dropped
    )


@dataclass(frozen=True)
class Family:
    """A grammar with a sentence for any even number of tokens, give or take one."""

    name: str
    grammar: str
    sentence: Callable[[int], str]


BRACKETS = "%axiom ε\n(ε, a b, ε)\n"
DENSE = Family("brackets, a b a b …", BRACKETS, lambda n: "a b " * (n // 2))

# For the peers: the grammar with the same derivations as BRACKETS, and an unambiguous one.
DENSE_AS_CFG = Family(DENSE.name, "G -> G 'a' G 'b' G | ε\n", DENSE.sentence)
DENSE_UNAMBIGUOUS = Family(DENSE.name, "G -> G 'a' G 'b' | ε\n", DENSE.sentence)

LINEAR = [
    Family("brackets, a … a b … b", BRACKETS, lambda n: "a " * (n // 2) + "b " * (n // 2)),
    Family(
        "arithmetic",
        "E -> E '+' T | T\nT -> T '*' F | F\nF -> '(' E ')' | 'n'\n",
        lambda n: "( n + n ) * n + " * (n // 8) + "n",
    ),
    Family("right-recursive list", "L -> 'x' ',' L | 'x'\n", lambda n: "x , " * (n // 2) + "x"),
]
