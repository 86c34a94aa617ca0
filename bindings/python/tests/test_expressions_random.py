"""Random expressions, against an evaluator over fractions.

Each is made together with its value, and written with only the brackets that it needs.
"""

import json
import operator
import random
from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

import pytest

from conftest import parser_for

OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
ARITHMETIC: dict[str, tuple[int, Callable[[Any, Any], Any]]] = {
    "+": (SUM, operator.add),
    "-": (SUM, operator.sub),
    "*": (PRODUCT, operator.mul),
    "/": (PRODUCT, operator.truediv),
    "%": (PRODUCT, operator.mod),
}
ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
NUMERALS = [
    "0",
    "1",
    "2",
    "3",
    "7",
    "0.1",
    "2.5",
    "0.125",
    "3037000500",
    *map(str, (2**63 - 1, 2**63)),
]


class Term(NamedTuple):
    text: str
    value: Any
    level: int = ATOM

    def at(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"


def holds(value: Any) -> bool:
    return value is not None and value is not False


def calculated(function: Callable[[Any, Any], Any], a: Any, b: Any) -> Any:
    try:
        return None if a is None or b is None else function(a, b)
    except ZeroDivisionError:
        return None


def compared(sign: str, a: Any, b: Any) -> bool | None:
    if sign in ORDERS:
        return None if a is None or b is None else bool(ORDERS[sign](a, b))
    return bool(a == b) == (sign == "==")


def either(word: str, a: Term, b: Term) -> Term:
    level = OR if word == "or" else AND
    value = a.value if holds(a.value) == (word == "or") else b.value
    return Term(f"{a.at(level)} {word} {b.at(level + 1)}", value, level)


def leaf(dice: random.Random) -> Term:
    numeral = dice.choice(NUMERALS)
    rare = [Term("null", None), Term("N", Fraction(12)), Term("Absent", None)]
    return dice.choice([*rare, *[Term(numeral, Fraction(numeral))] * 30])


def number(dice: random.Random, depth: int) -> Term:
    """Its value is a Fraction, or None."""
    if depth == 0:
        return leaf(dice)
    a, b = number(dice, depth - 1), number(dice, dice.randrange(depth))
    match dice.choice([*ARITHMETIC, *ARITHMETIC, "^", "sign", "or", "and", "sum", "part"]):
        case "^":
            times = dice.randint(-2, 2)
            return Term(f"{a.at(ATOM)} ^ {times}", calculated(operator.pow, a.value, times), POWER)
        case "sign":
            return Term(f"-{a.at(SIGN)}", calculated(operator.sub, 0, a.value), SIGN)
        case "or" | "and" as word:
            return either(word, a, b)
        case "sum":
            return Term(f"sum([{a.text}, {b.text}])", calculated(operator.add, a.value, b.value))
        case "part":
            index = dice.randint(-2, 2)
            value = [a.value, b.value][index] if index < 2 else None
            return Term(f"[{a.text}, {b.text}][{index}]", value)
        case sign:
            level, function = ARITHMETIC[sign]
            text = f"{a.at(level)} {sign} {b.at(level + 1)}"
            return Term(text, calculated(function, a.value, b.value), level)


def condition(dice: random.Random, depth: int) -> Term:
    if depth > 0 and dice.random() < 0.3:
        inner = condition(dice, depth - 1)
        return Term(f"not {inner.at(NOT)}", not holds(inner.value), NOT)
    if depth > 0:
        return either(dice.choice(["and", "or"]), *(condition(dice, depth - 1) for _ in "ab"))
    terms = [number(dice, dice.randrange(3)) for _ in range(dice.randint(2, 4))]
    text = terms[0].at(SUM)
    value: bool | None = True
    for a, b in pairwise(terms):
        sign = dice.choice([*ORDERS, "==", "!="])
        text += f" {sign} {b.at(SUM)}"
        value = value and compared(sign, a.value, b.value)
    return Term(text, value, COMPARISON)


def native(value: Any) -> Any:
    if not isinstance(value, Fraction):
        return value
    return int(value) if value.denominator == 1 else float(value)


@pytest.mark.parametrize("seed", range(10))
def test_expressions_agree_with_fractions(seed: int) -> None:
    dice = random.Random(seed)
    terms = [dice.choice([number, number, condition])(dice, dice.randint(1, 4)) for _ in range(300)]
    rules = "".join(f"S -> 'e{n}' N Absent? => {term.text}\n" for n, term in enumerate(terms))
    parser = parser_for(f"%ebnf\n{rules}N -> 'n' => 12\nAbsent -> 'x'")
    found = parser.values(f"e{n} n" for n in range(len(terms)))
    for term, value in zip(terms, found, strict=True):
        assert json.dumps(value) == json.dumps(native(term.value)), term.text
