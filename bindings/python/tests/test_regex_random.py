"""Patterns beside the `regex` module, on seeded random patterns and texts."""

import itertools
import random

import pytest
import regex

from conftest import parser_for
from intarsia import GrammarError, Parser

LETTERS = "aaabbAé É1_-\n\u0301"
CHARACTERS = [*"aaabbAé-1", r"\x20", r"\n", r"\u00e9", r"\101", r"\x62"]
CLASSES = ["[ab]", "[^a]", "[a-é]", "[]-]", r"[^\W\d_]", "[[:upper:]]", r"[\p{M}1]"]
NAMED = [".", r"\w", r"\W", r"\d", r"\s", r"\S", r"\p{Lu}", r"\P{L}", r"\p{Latin}"]
ATOMS = CHARACTERS + CLASSES + NAMED
EDGES = [r"\b", r"\B", r"\m", r"\M"]
ANCHORS = ["^", "$", r"\A", r"\Z", "(?m:^)", "(?m:$)"]
OPENERS = ["(", "(?:", "(?:", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(?s:", "(?x: "]
QUANTIFIERS = ["?", "*", "+", "{2}", "{,2}", "{1,3}", "{2,}"]
REFUSALS = "a lookbehind can hold no|at least one character"


def random_pattern(dice: random.Random, tests: list[str], depth: int = 2) -> str:
    def item() -> str:
        if dice.random() < 0.12:
            return dice.choice(tests)
        if depth > 0 and dice.random() < 0.35:
            atom = f"{dice.choice(OPENERS)}{random_pattern(dice, tests, depth - 1)})"
        else:
            atom = dice.choice(ATOMS)
        if dice.random() < 0.45:
            return atom + dice.choice(QUANTIFIERS) + dice.choice(["", "", "?", "+"])
        return atom

    sizes = [dice.randint(1, 3) for _ in range(dice.choice([1, 1, 2, 3]))]
    return "|".join("".join(item() for _ in range(size)) for size in sizes)


def random_texts(dice: random.Random, sizes: list[int]) -> list[str]:
    return ["".join(dice.choices(LETTERS, k=size)) for size in sizes]


def raw_parser(right_side: str) -> Parser | None:
    """None if the pattern is refused for a cause that the manual gives."""
    try:
        return parser_for(f"%ebnf\n%split raw\nS -> {right_side}")
    except GrammarError as error:
        if not regex.search(REFUSALS, str(error)):
            raise
        return None


@pytest.mark.parametrize("seed", range(3))
def test_a_pattern_matches_the_same_whole_texts(seed: int) -> None:
    dice = random.Random(seed)
    accepted = 0
    for _ in range(200):
        source = f"(?:{random_pattern(dice, EDGES + ANCHORS)}){dice.choice(['', '(?s:.)'])}"
        if (parser := raw_parser(f"/{source}/")) is None:
            continue
        for text in random_texts(dice, [1, 2, 2, 3, 3, 4, 6] * 4):
            expected = regex.fullmatch(f"{source}\\Z", text) is not None
            assert parser.accepts(text) == expected, (source, text)
            accepted += expected
    assert accepted > 100


@pytest.mark.parametrize("seed", range(3))
def test_a_pattern_matches_the_same_stretches(seed: int) -> None:
    """It has no anchors, since at its ends they mean the ends of the stretch."""
    dice = random.Random(seed)
    found = 0
    for _ in range(60):
        source = f"(?:{random_pattern(dice, EDGES)})(?s:.)"
        if (parser := raw_parser(f".* /{source}/ .*")) is None:
            continue
        for text in random_texts(dice, [5] * 15):
            expected = sum(
                regex.match(f"(?s:.{{{begin}}}){source}(?s:.{{{len(text) - end}}})\\Z", text)
                is not None
                for begin, end in itertools.combinations(range(len(text) + 1), 2)
            )
            assert (parser.parse(text, count=True).count or 0) == expected, (source, text)
            found += expected
    assert found > 200


@pytest.mark.parametrize("atom", sorted({*ATOMS, "k", "[R-T]", "ß", "Σ", "[^ǆ]"}))
def test_case_is_ignored_alike(atom: str) -> None:
    parser = parser_for(f"%ebnf\n%split raw\nS -> /{atom}/i")
    for text in LETTERS + "BKk\u212as\u017fßẞΣ\u03c3ςǄǅǆ":
        expected = regex.fullmatch(atom, text, regex.IGNORECASE) is not None
        assert parser.accepts(text) == expected, text
