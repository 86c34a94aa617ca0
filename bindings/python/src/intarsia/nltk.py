"""NLTK's parser interface: `nltk.CFG` and `nltk.PCFG` in, `nltk.Tree` out.

Import `ChartParser` or `ViterbiParser` from here instead of from `nltk`, and change nothing else.
Both take NLTK's `trace`, and print nothing. `max_time` is the timeout of their `limits`.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeAlias, cast

import nltk

import intarsia

__all__ = ["ChartParser", "ViterbiParser", "from_nltk"]

_GROWTH = 8  # Each round asks for this many times the trees, so the work done twice is small.

_MakeNode: TypeAlias = Callable[[nltk.Production, list[Any]], nltk.Tree]


def from_nltk(grammar: nltk.CFG) -> intarsia.Grammar:
    """Converts a CFG or a PCFG. Productions of probability 0 are left out."""
    return _convert(grammar, _possible(grammar.productions()), weighted=True)


def _possible(productions: Iterable[nltk.Production]) -> list[nltk.Production]:
    return [production for production in productions if _probability(production) != 0]


def _probability(production: nltk.Production) -> float | None:
    return production.prob() if isinstance(production, nltk.ProbabilisticProduction) else None


def _symbol(symbol: Any) -> Any:
    return intarsia.Nonterminal(str(symbol)) if isinstance(symbol, nltk.Nonterminal) else symbol


def _convert(
    grammar: nltk.CFG, productions: Iterable[nltk.Production], *, weighted: bool
) -> intarsia.Grammar:
    if not isinstance(grammar, nltk.CFG) or isinstance(grammar, nltk.grammar.FeatureGrammar):
        raise TypeError(f"expected an nltk.CFG or an nltk.PCFG, not {type(grammar)}")
    rules = (
        intarsia.Rule(
            _symbol(production.lhs()),
            map(_symbol, production.rhs()),
            weight=_probability(production) if weighted else None,
        )
        for production in productions
    )
    return intarsia.Grammar(rules, start=_symbol(grammar.start()))


class _Awaited:
    """Stands in a sentential form for a nonterminal's tree."""

    tree: nltk.Tree


class _Adapter(nltk.ParserI):  # type: ignore[misc]
    """What both parsers share. Rule i of the compiled grammar is `productions[i]`."""

    def __init__(
        self,
        grammar: nltk.CFG,
        productions: Sequence[nltk.Production],
        max_time: float | None,
        limits: intarsia.Limits | None,
        *,
        weighted: bool,
    ) -> None:
        if max_time is not None:
            limits = replace(limits or intarsia.Limits(), timeout=max_time)
        self._grammar = grammar
        self._productions = productions
        self._parser = intarsia.Parser(
            _convert(grammar, productions, weighted=weighted), limits=limits
        )

    def grammar(self) -> nltk.CFG:
        return self._grammar

    def _covered(self, sentence: Iterable[str]) -> list[str]:
        """As in NLTK, a word that the grammar lacks is a ValueError."""
        tokens = list(sentence)
        self._grammar.check_coverage(tokens)
        return tokens

    def _derive(
        self, tokens: list[str], most: int, *, best: bool = False
    ) -> tuple[intarsia.Derivation, ...]:
        result = self._parser.parse(tokens, derivations=most, best=best, explain=False)
        if result and result.omissions:
            raise intarsia.UndecidedError(f"trees are missing: {result.omissions[0].detail}")
        return result.derivations

    def _tree(self, derivation: intarsia.Derivation, make: _MakeNode) -> nltk.Tree:
        """Replays the steps, then makes each node after its children."""
        root = _Awaited()
        form: list[_Awaited | str] = [root]
        expansions = []
        for rule, position in derivation.steps:
            production = self._productions[rule]
            children = [s if isinstance(s, str) else _Awaited() for s in production.rhs()]
            expansions.append((cast(_Awaited, form[position]), production, children))
            form[position : position + 1] = children
        for node, production, children in reversed(expansions):
            node.tree = make(production, [c if isinstance(c, str) else c.tree for c in children])
        return root.tree


class ChartParser(_Adapter):
    """Gives every tree of a sentence, as they are needed. A limit raises `UndecidedError`."""

    def __init__(
        self,
        grammar: nltk.CFG,
        *,
        trace: int = 0,
        max_time: float | None = None,
        limits: intarsia.Limits | None = None,
    ) -> None:
        super().__init__(grammar, grammar.productions(), max_time, limits, weighted=False)

    def parse(
        self, tokens: Iterable[str], tree_class: type[nltk.Tree] = nltk.Tree
    ) -> Iterator[nltk.Tree]:
        """If a cycle of rules gives the sentence endless trees, the iterator is endless too."""

        def make(production: nltk.Production, children: list[Any]) -> nltk.Tree:
            return tree_class(production.lhs().symbol(), children)

        return (self._tree(d, make) for d in self._derivations(self._covered(tokens)))

    def _derivations(self, tokens: list[str]) -> Iterator[intarsia.Derivation]:
        given: set[intarsia.Derivation] = set()
        most = _GROWTH
        while True:
            derivations = self._derive(tokens, most)
            yield from (d for d in derivations if d not in given)
            if len(derivations) < most:
                return
            given.update(derivations)
            most *= _GROWTH


class ViterbiParser(_Adapter):
    """Gives a sentence's most probable tree, or its `trees` most probable, best first."""

    def __init__(
        self,
        grammar: nltk.PCFG,
        trace: int = 0,
        *,
        trees: int = 1,
        max_time: float | None = None,
        limits: intarsia.Limits | None = None,
    ) -> None:
        if not isinstance(grammar, nltk.PCFG):
            raise TypeError(f"expected an nltk.PCFG, not {type(grammar)}")
        # Of productions that differ only in probability, NLTK uses the most probable.
        by_sides = {
            (production.lhs(), production.rhs()): production
            for production in sorted(_possible(grammar.productions()), key=lambda p: p.prob())
        }
        super().__init__(grammar, list(by_sides.values()), max_time, limits, weighted=True)
        self._most = trees

    def parse(self, tokens: Iterable[str]) -> Iterator[nltk.ProbabilisticTree]:
        derivations = self._derive(self._covered(tokens), self._most, best=True)
        return (self._tree(derivation, _weighted_node) for derivation in derivations)


def _weighted_node(production: nltk.Production, children: list[Any]) -> nltk.ProbabilisticTree:
    below = sum(child.logprob() for child in children if isinstance(child, nltk.Tree))
    logprob = math.log2(production.prob()) + below
    return nltk.ProbabilisticTree(production.lhs().symbol(), children, logprob=logprob)
