"""Times search through the Python package, beside `re`, RE2 and spaCy's Matcher.

Times are processor time, the best of several passes, without loading. Each side gives the span of
every match. The one argument, if any, is the folder of data.
"""

import gzip
import random
import re
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import re2
import spacy
from intarsia import Grammar, Parser
from spacy.matcher import Matcher

from benchmark import row, speedup, table
from measure import best_of, duration

MONTHS = "january february march april may june july august september october november december"
NUMERALS = "one two three four five six seven eight nine ten twelve twenty thirty fifty"
SCALES = "hundred thousand million billion"
UNITS = "percent dollars days weeks months years miles"
DIGITS = "[0-9]+([.,][0-9]+)*"

Spans = list[list[tuple[int, int]]]


def sentences(data: Path | None) -> list[str]:
    """A megabyte of a treebank's sentences, or of made-up words with an amount now and then."""
    if data:
        with gzip.open(data / "ewt-train.conllu.gz", "rt", encoding="utf-8") as treebank:
            return re.findall("^# text = (.*)", treebank.read(), re.MULTILINE)
    dice = random.Random(25)
    words = ["".join(dice.choices("etaoinshrdlucmfw", k=dice.randint(1, 8))) for _ in range(5000)]
    weights = [1 / rank for rank in range(1, len(words) + 1)]
    amounts = ["${}", "{} million dollars", "March {}", "{} miles", "twenty years", "{}"]

    def sentence() -> str:
        parts = dice.choices(words, weights, k=dice.randint(4, 26))
        if dice.random() < 0.15:
            parts[dice.randrange(len(parts))] = dice.choice(amounts).format(dice.randint(1, 28))
        return " ".join(parts) + "."

    return [sentence() for _ in range(12_000)]


def amounts_grammar() -> Grammar:
    classes = {"Month": MONTHS, "Numeral": NUMERALS, "Scale": SCALES, "Unit": UNITS}
    return Grammar.from_text(
        "%ebnf\n%split tokens\n%ignore-case\n"
        "Amount -> '$' Count | Count Unit | Month Digits\n"
        "Count -> (Digits | Numeral) Scale?\n"
        f"Digits -> /{DIGITS}/\n"
        + "".join(f"{name} -> '{word}'\n" for name in classes for word in classes[name].split())
    )


def amounts_pattern() -> str:
    month, numeral, scale, unit = (
        f"({words.replace(' ', '|')})" for words in (MONTHS, NUMERALS, SCALES, UNITS)
    )
    count = rf"({DIGITS}|{numeral}\b)(\s*{scale}\b)?"
    pattern = rf"\$\s*{count}|\b({count}\s*{unit}\b|{month}\s+{DIGITS})"
    return "(?i)" + pattern.replace("(", "(?:")


def quantities_matcher(vocab: Any) -> Matcher:
    number, month = {"LIKE_NUM": True}, {"LOWER": {"IN": MONTHS.split()}}
    numbers, perhaps_number = number | {"OP": "+"}, number | {"OP": "?"}
    currency = {"LOWER": {"IN": ["dollars", "cents", "euros", "pounds"]}}
    patterns = {
        "Number": [[numbers]],
        "Money": [[{"IS_CURRENCY": True}, numbers], [numbers, currency]],
        "Date": [
            [month, number, {"ORTH": ",", "OP": "?"}, perhaps_number],
            [number, month, perhaps_number],
        ],
    }
    matcher = Matcher(vocab)
    for name, alternatives in patterns.items():
        matcher.add(name, alternatives, greedy="LONGEST")
    return matcher


def spans_of(parser: Parser, texts: list[str]) -> Spans:
    return [[match.span for match in found] for found in parser.findall_each(texts)]


def spans_by(pattern: Any, texts: Iterable[str]) -> Spans:
    return [[match.span() for match in pattern.finditer(text)] for text in texts]


def race(work: str, ours: Callable[[], object], peers: dict[str, Callable[[], object]]) -> None:
    mine, *others = best_of(ours, *peers.values())
    for name, theirs in zip(peers, others, strict=True):
        row(work, duration(mine), f"{name}: {duration(theirs)}", speedup(mine, theirs))


def amounts(work: str, texts: list[str]) -> None:
    parser = Parser(amounts_grammar())
    python, google = re.compile(amounts_pattern()), re2.compile(amounts_pattern())
    peers = {"re": lambda: spans_by(python, texts), "RE2": lambda: spans_by(google, texts)}
    for name, peer in peers.items():
        if spans_of(parser, texts) != peer():
            raise SystemExit(f"{name} finds other amounts than the grammar does")
    race(work, lambda: spans_of(parser, texts), peers)


def quantities(texts: list[str]) -> None:
    """The two find different things, so their answers are not compared."""
    parser, nlp = Parser(Grammar.load("en/quantities")), spacy.blank("en")
    matcher = quantities_matcher(nlp.vocab)
    peers = {"spaCy": lambda: [matcher(doc) for doc in nlp.tokenizer.pipe(texts)]}
    race("`en/quantities`, by sentence", lambda: spans_of(parser, texts), peers)
    race(
        "The same with each value",
        lambda: [[match.value for match in found] for found in parser.findall_each(texts)],
        peers,
    )


if __name__ == "__main__":
    corpus = sentences(Path(sys.argv[1]) if sys.argv[1:] else None)
    print(f"{len(corpus):,} sentences, {len(''.join(corpus).encode()) / 1e6:.2f} MB\n")
    table()
    amounts("Amounts, by sentence", corpus)
    amounts("Amounts, in one text", ["\n".join(corpus)])
    quantities(corpus)
