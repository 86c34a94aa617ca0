"""The grammars and sentences that are measured."""

import random
import re
from bisect import bisect
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from measure import ROOT, intarsia

EXAMPLES = ROOT / "docs" / "examples"


@dataclass(frozen=True)
class Corpus:
    grammar: Path
    sentences: bytes


def real(data: Path, grammar: str, sentences: str) -> Corpus:
    return Corpus(data / grammar, (data / sentences).read_bytes())


def generated(grammar: Path, count: int) -> Corpus:
    """Random sentences of the grammar, every other one reversed."""
    options = ["--seed", "1", "--count", str(count), "--max-length", "30"]
    lines = intarsia("generate", grammar, *options).splitlines()
    lines[1::2] = [b" ".join(reversed(line.split())) for line in lines[1::2]]
    return Corpus(grammar, b"\n".join(lines) + b"\n")


def context_free(data: Path | None) -> Corpus:
    if data:
        return real(data, "atis.cfg", "atis.txt")
    return generated(EXAMPLES / "telescope.pcfg", 1000)


def insertion(data: Path | None) -> Corpus:
    if data:
        return real(data, "ewt.ins", "ewt-test.txt")
    return generated(EXAMPLES / "boy-eats-cake.ins", 2000)


def contexts(data: Path | None, scratch: Path) -> tuple[Corpus, Path]:
    """With the corpus comes its grammar without the contexts."""
    if data:
        return real(data, "atis-contexts.csg", "atis-contexts.txt"), data / "atis.cfg"
    corpus = generated(EXAMPLES / "articles.csg", 2000)
    dropped = scratch / "articles.cfg"
    dropped.write_bytes(re.sub(rb"\[[^]]*\]", b"", corpus.grammar.read_bytes()))
    return corpus, dropped


def treebanks(data: Path | None, scratch: Path) -> list[Corpus]:
    """Without data, a grammar shaped like a treebank's: a few common symbols, many flat rules."""
    if data:
        return [real(data, f"penn-{kind}.pcfg", f"penn-{kind}.txt") for kind in ("tags", "words")]
    draw = random.Random(1)
    phrases = [f"P{i}" for i in range(24)]
    tags = [f"'t{i}'" for i in range(40)]

    def common(symbols: list[str]) -> str:
        return draw.choices(symbols, [1 / rank for rank in range(1, len(symbols) + 1)])[0]

    rules = {(phrase, common(tags)) for phrase in phrases}
    while len(rules) < 1500:
        length = draw.choice([1, 2, 2, 3, 3, 3, 4, 4, 5, 6])
        body = " ".join(common(draw.choice([phrases, tags, tags])) for _ in range(length))
        rules.add((common(phrases), body))
    lines = (f"{head} -> {body} [{draw.uniform(0.001, 0.1):.4f}]\n" for head, body in sorted(rules))
    grammar = scratch / "flat.pcfg"
    grammar.write_text("".join(lines))
    sentences = (" ".join(common(tags)[1:-1] for _ in range(5 + n % 25)) for n in range(100))
    return [Corpus(grammar, "\n".join(sentences).encode() + b"\n")]


@dataclass(frozen=True)
class Language:
    """A deterministic grammar. `phrase` draws a sentence, and `joint` makes one out of many."""

    name: str
    grammar: str
    phrase: Callable[[random.Random, int], str]
    joint: Callable[[list[str]], str]

    def phrases(self, count: int) -> list[str]:
        draw = random.Random(1)
        return draw.choices([self.phrase(draw, 3) for _ in range(2000)], k=count)

    def short_sentences(self, count: int) -> bytes:
        return "\n".join(self.phrases(count)).encode() + b"\n"

    def long_sentence(self, tokens: int) -> bytes:
        phrases = self.phrases(tokens)
        lengths = list(accumulate(phrase.count(" ") + 2 for phrase in phrases))
        return self.joint(phrases[: bisect(lengths, tokens)]).encode() + b"\n"


def json_value(draw: random.Random, depth: int) -> str:
    if depth == 0 or draw.random() < 0.4:
        return draw.choice(["string", "number", "string", "number", "true", "null"])
    opening, key, closing = draw.choice([("[", "", "]"), ("{", "string : ", "}")])
    parts = (key + json_value(draw, depth - 1) for _ in range(draw.randint(1, 3)))
    return f"{opening} {' , '.join(parts)} {closing}"


def formula(draw: random.Random, depth: int) -> str:
    if depth == 0 or draw.random() < 0.1:
        return draw.choice(["number", "name"])
    text = f"{formula(draw, depth - 1)} {draw.choice('+-*/')} {formula(draw, depth - 1)}"
    return f"[ {text} ]" if draw.random() < 0.25 else text


JSON = Language(
    "JSON",
    """Value -> 'string' | 'number' | 'true' | 'false' | 'null' | Array | Object
    Array -> '[' ']' | '[' Values ']'
    Values -> Value | Values ',' Value
    Object -> '{' '}' | '{' Fields '}'
    Fields -> Field | Fields ',' Field
    Field -> 'string' ':' Value
    """,
    json_value,
    lambda values: f"[ {' , '.join(values)} ]",
)
SUMS = Language(
    "arithmetic",
    """Sum -> Term | Sum '+' Term | Sum '-' Term
    Term -> Atom | Term '*' Atom | Term '/' Atom
    Atom -> 'number' | 'name' | '[' Sum ']'
    """,
    formula,
    " + ".join,
)
DETERMINISTIC = [JSON, SUMS]

# What those grammars' terminals stand for in running text.
PATTERNS = {
    "string": r'"([^"\\\n]|\\["\\\/bfnrt]|\\u[0-9a-fA-F]{4})*"',
    "number": r"(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?",
    "name": "[a-z_][a-z0-9_]*",
}


def running_text(language: Language, tokens: int) -> tuple[str, bytes]:
    """The grammar with patterns, and a text with strings, numbers, names and line ends."""
    draw = random.Random(2)
    words = ["id", "name", "street", "open", "Zoë", "total price", "north", r"a\tb", "2031-05-06"]
    spellings: dict[str, Callable[[], str]] = {
        "string": lambda: '"' + " ".join(draw.choices(words, k=draw.randint(1, 3))) + '"',
        "number": lambda: f"{draw.randint(0, 40_000) / 4:g}",
        "name": lambda: f"{draw.choice(words[:4])}_{draw.randint(0, 99)}",
        " , ": lambda: ",\n  ",
        " : ": lambda: ": ",
    }
    sentence = language.long_sentence(tokens).decode()
    text = re.sub("|".join(spellings), lambda found: spellings[found[0]](), sentence)
    patterns = PATTERNS | ({"number": "-?" + PATTERNS["number"]} if language is JSON else {})
    rules = re.sub(
        f"'({'|'.join(patterns)})'", lambda found: f"/{patterns[found[1]]}/", language.grammar
    )
    return f"%ebnf\n%split tokens\n{rules}", text.encode()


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
    Family(
        "list with an empty tail",
        "L -> 'x' ',' L Tail | 'x'\nTail -> ε\n",
        lambda n: "x , " * (n // 2) + "x",
    ),
]
