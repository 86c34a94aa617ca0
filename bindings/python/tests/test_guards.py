"""Guards, against a search that lists every parse and keeps those whose guards hold."""

import math
import random
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

import pytest

import intarsia
from conftest import parser_for
from intarsia import Extra, Grammar, Parser, Reason, RejectionKind, Tree, Verdict

NAMES = "SAB"
SENTENCES = ["".join(letters) for n in range(1, 5) for letters in product("ab", repeat=n)]
MOST_TRIED = 1024
MOST_TIES_IN_ORDER = 64


class Alternative(NamedTuple):
    """Its value is `own` plus its children's, and its guard forbids one remainder of that by 3."""

    name: str
    right: str
    weight: int
    own: int
    forbidden: int | None

    def __str__(self) -> str:
        symbols = " ".join(s if s in NAMES else f"'{s}'" for s in self.right)
        value = " + ".join([str(self.own), *(f"sum({s})" for s in NAMES if s in self.right)])
        guard = "" if self.forbidden is None else f" if ({value}) % 3 != {self.forbidden}"
        return f"{self.name} -> {symbols} [{self.weight}] => {value}{guard}"


class Parse(NamedTuple):
    rules: tuple[int, ...]  # in preorder, so that the written order is that of these tuples
    weight: int
    value: int
    passes: bool


def random_rules(dice: random.Random) -> list[Alternative]:
    """None is empty and none closes a cycle. Some are twins that differ only after `=>`."""
    rules: list[Alternative] = []
    weights = dice.choice([[1], [1, 2, 3, 5]])
    for index, name in enumerate(NAMES):
        rights = [dice.choice("ab"), dice.choice("ab" + NAMES[index + 1 :])]
        rights += ("".join(dice.choices(NAMES * 2 + "ab", k=2)) for _ in range(2))
        rights += dice.sample(rights, dice.randrange(2))
        dice.shuffle(rights)
        for right in rights:
            forbidden = dice.choice([None, None, 0, 1, 2])
            rules.append(Alternative(name, right, dice.choice(weights), len(rules), forbidden))
    return rules


def all_parses(rules: list[Alternative], sentence: str) -> list[Parse]:
    def row(symbols: str, text: str) -> Iterator[tuple[Parse, ...]]:
        if len(symbols) == 1:
            yield from product(of(symbols, text))
        for cut in range(1, len(text) if len(symbols) == 2 else 0):
            yield from product(of(symbols[0], text[:cut]), of(symbols[1], text[cut:]))

    @cache
    def of(symbol: str, text: str) -> list[Parse]:
        found = [Parse((), 1, 0, True)] if symbol == text else []
        for number, rule in enumerate(rules):
            for parts in row(rule.right, text) if rule.name == symbol else ():
                value = rule.own + sum(part.value for part in parts)
                numbers = (number, *(each for part in parts for each in part.rules))
                weight = rule.weight * math.prod(part.weight for part in parts)
                passes = value % 3 != rule.forbidden and all(part.passes for part in parts)
                found.append(Parse(numbers, weight, value, passes))
        return found

    return sorted(of("S", sentence), key=lambda parse: (-parse.weight, parse.rules))


def rules_of(tree: Tree) -> tuple[int, ...]:
    return tuple(node.rule for node in tree.walk() if node.rule is not None)


def check(parser: Parser, text: str, parses: list[Parse]) -> None:
    passing = [parse for parse in parses if parse.passes]
    lists_all = parser.backend != "acsg-basic"  # That one gives a single parse, and no reasons.
    tries_all = lists_all and len(parses) <= MOST_TRIED
    verdict = parser.recognize(text)
    result = parser.parse(text, derivations=3, best=True, count=True)
    for each in verdict, result.verdict:
        if each is Verdict.UNDECIDED:
            assert not tries_all
            assert len(passing) < len(parses)
        else:
            assert bool(each) == bool(passing)
    assert verdict is Verdict.UNDECIDED or result.verdict is verdict
    if result.verdict is Verdict.REJECTED and lists_all:
        assert result.rejection is not None
        assert (result.rejection.kind is RejectionKind.GUARD) == bool(parses)
    if result.verdict is not Verdict.ACCEPTED:
        return
    omitted = {omission.extra for omission in result.omissions}
    assert not (tries_all and omitted)
    assert result.count == (None if Extra.COUNT in omitted else len(passing))
    if omitted - {Extra.COUNT}:
        return
    by_rules = {parse.rules: parse for parse in passing}
    found = [by_rules[rules_of(tree)] for tree in result.trees]
    assert [parse.weight for parse in found] == [parse.weight for parse in passing[:3]]
    assert [tree.value for tree in result.trees] == [parse.value for parse in found]
    assert len(set(found)) == len(found)
    best = by_rules[rules_of(parser.tree(text))]
    assert (best.weight, parser.value(text)) == (passing[0].weight, best.value)
    if len(parses) <= MOST_TIES_IN_ORDER:
        assert best == found[0] == passing[0]


@pytest.mark.parametrize("split", ["words", "tokens"])
@pytest.mark.parametrize("seed", range(25))
def test_guards_agree_with_exhaustive_search(seed: int, split: str) -> None:
    dice = random.Random(seed)
    rules = random_rules(dice)
    grammar = Grammar.from_text("\n".join([f"%ebnf\n%split {split}", *map(str, rules)]))
    parsers = [Parser(grammar, backend=name) for name in grammar.check().backends]
    for sentence in dice.sample(SENTENCES, 12):
        parses = all_parses(rules, sentence)
        for parser in parsers:
            print(grammar, parser.backend, sentence)
            check(parser, " ".join(sentence), parses)


def test_a_rejection_names_the_guard() -> None:
    parser = parser_for(
        "%ebnf\n%split tokens\nS -> 'dim' L\nL -> /[0-9]+/ => text if number(text) <= 100"
    )
    with pytest.raises(intarsia.RejectedError, match="'250' fails the guard") as caught:
        parser.value("dim 250")
    for why in caught.value.rejection, parser.parse("dim 250").rejection:
        assert why is not None
        assert (why.kind, why.rule, why.position, why.column) == (RejectionKind.GUARD, 1, 1, 5)


def test_too_many_failing_parses_are_undecided() -> None:
    parser = parser_for("%ebnf\nS -> X+ => 0 if false\nX -> 'a' => 1 | 'a' => 2")
    assert parser.recognize("a " * 10) is Verdict.REJECTED
    result = parser.parse("a " * 11)
    assert (result.verdict, result.reason) == (Verdict.UNDECIDED, Reason.GUARD_LIMIT)
    with pytest.raises(intarsia.UndecidedError) as caught:
        parser.value("a " * 11)
    assert caught.value.reason is Reason.GUARD_LIMIT


def test_a_guard_holds_beside_a_context() -> None:
    grammar = Grammar.from_text(
        "%ebnf\nS -> A 'b'\nA -> 'a' ['b'] => 1 if false | 'a' ['b'] => 2 | 'c' => 3 if false"
    )
    assert Parser(grammar).values(["a b", "c b"]) == [2, None]
