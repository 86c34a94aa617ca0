"""The adapter beside NLTK's parsers, on seeded random grammars over awkward symbols."""

import itertools
import random
from collections.abc import Hashable, Iterator

import nltk
import pytest
from nltk import Nonterminal, Production

from intarsia.nltk import ChartParser, ViterbiParser

LABELS: list[Hashable] = ["", 1, "1", ("N", 2), "_hidden", "\u00e9", "e\u0301", "a"]
# NLTK's index of productions misreads a terminal that is false, such as 0, so none is.
WORDS: list[Hashable] = ["a", 1, "1", ("a", "DT"), "\u00e9", "e\u0301", "a b", "\0", "ε"]


def random_productions(dice: random.Random, shortest: int) -> list[Production]:
    labels = list(map(Nonterminal, dice.sample(LABELS, 3)))
    words = dice.sample(WORDS, 2)
    productions = [
        Production(dice.choice(labels), dice.choices(labels + words, k=dice.randint(shortest, 3)))
        for _ in range(5)
    ]
    return productions + [Production(dice.choice(labels), [word]) for word in words]


def sentences_of(grammar: nltk.CFG, longest: int) -> Iterator[tuple[Hashable, ...]]:
    words = [production.rhs()[0] for production in grammar.productions()[-2:]]
    return (s for n in range(longest + 1) for s in itertools.product(words, repeat=n))


def shape(tree: nltk.Tree | Hashable) -> Hashable:
    return (tree.label(), *map(shape, tree), "end") if isinstance(tree, nltk.Tree) else tree


def repeats_an_edge(tree: nltk.Tree, above: tuple[object, ...] = ()) -> bool:
    """Whether a production covers the same tokens twice on a path down the tree."""
    sides = [Nonterminal(c.label()) if isinstance(c, nltk.Tree) else c for c in tree]
    edge = tree.label(), sides, sum(1 for _ in leaves(tree))
    subtrees = (child for child in tree if isinstance(child, nltk.Tree))
    return edge in above or any(repeats_an_edge(child, (*above, edge)) for child in subtrees)


def leaves(tree: nltk.Tree) -> Iterator[Hashable]:
    for child in tree:
        yield from leaves(child) if isinstance(child, nltk.Tree) else [child]


@pytest.mark.parametrize("shortest", [0, 1])
def test_the_chart_parsers_give_the_same_trees(shortest: int) -> None:
    """Under a cycle of several productions, NLTK loses some trees by the order of its search."""
    same = under_cycles = 0
    for seed in range(120):
        productions = random_productions(random.Random(seed), shortest)
        grammar = nltk.CFG(productions[0].lhs(), productions)
        ours, theirs = ChartParser(grammar), nltk.ChartParser(grammar)
        loopless = [p for p in productions if p.rhs() != (p.lhs(),)]
        has_long_cycle = ChartParser(nltk.CFG(grammar.start(), loopless))._cyclic is not None
        for tokens in sentences_of(grammar, 3):
            trees = list(itertools.islice(ours.parse(tokens), 300))
            if len(trees) == 300:
                continue
            found, expected = set(map(shape, trees)), set(map(shape, theirs.parse(tokens)))
            assert len(found) == len(trees), (seed, tokens)
            assert found >= expected if has_long_cycle else found == expected, (seed, tokens)
            for tree in trees:
                assert tuple(leaves(tree)) == tokens
                assert not repeats_an_edge(tree)
            same += bool(found)
            under_cycles += bool(found) and ours._cyclic is not None
    assert same > 200
    assert under_cycles > 50


def test_the_viterbi_parsers_give_equal_trees() -> None:
    equal = impossible = 0
    for seed in range(150):
        dice = random.Random(seed)
        productions = random_productions(dice, 1)
        weights = [0.0] + [dice.uniform(0.1, 1) for _ in productions[1:]]
        pairs = list(zip(productions, weights, strict=True))
        totals = {p.lhs(): sum(w for q, w in pairs if q.lhs() == p.lhs()) for p in productions}
        if 0 in totals.values():
            continue
        weighted = [
            nltk.ProbabilisticProduction(p.lhs(), p.rhs(), prob=w / totals[p.lhs()])
            for p, w in pairs
        ]
        grammar = nltk.PCFG(productions[0].lhs(), weighted)
        ours, theirs = ViterbiParser(grammar, trees=2), nltk.ViterbiParser(grammar)
        for tokens in sentences_of(grammar, 3):
            found, expected = ours.parse_all(tokens), theirs.parse_one(tokens)
            assert bool(found) == (expected is not None), (seed, tokens)
            if len(found) == 2 and found[0].prob() == pytest.approx(found[1].prob()):
                assert found[0].prob() == pytest.approx(expected.prob()), (seed, tokens)
            elif found:
                assert found[0] == expected, (seed, tokens)
                equal += 1
                impossible += expected.prob() == 0
    assert equal > 200
    assert impossible > 20
