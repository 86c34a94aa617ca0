"""NLTK's parser interface: `nltk.CFG` and `nltk.PCFG` in, `nltk.Tree` out.

Import `ChartParser` or `ViterbiParser` from here instead of from `nltk`, and change nothing else.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import nltk

import intarsia

__all__ = ["ChartParser", "ViterbiParser", "from_nltk"]

_GROWTH = 8  # Each round asks for this many times the trees, so the work done twice is small.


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


class _Adapter(nltk.ParserI):  # type: ignore[misc]
    """What both parsers share. Rule i of the compiled grammar is `productions[i]`."""

    def __init__(
        self,
        grammar: nltk.CFG,
        productions: Sequence[nltk.Production],
        limits: intarsia.Limits | None,
        *,
        weighted: bool,
    ) -> None:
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

    def _tree(self, derivation: intarsia.Derivation) -> nltk.Tree:
        """Replays the steps on a form whose nonterminals are the nodes that await children."""
        root = self._node(self._grammar.start())
        form = [root]
        expanded = []
        for rule, position in derivation.steps:
            production = self._productions[rule]
            node = form[position]
            node.extend(
                self._node(symbol) if isinstance(symbol, nltk.Nonterminal) else symbol
                for symbol in production.rhs()
            )
            form[position : position + 1] = node
            expanded.append((node, production))
        for node, production in reversed(expanded):
            self._finish(node, production)
        return root

    def _node(self, nonterminal: nltk.Nonterminal) -> nltk.Tree:
        return nltk.Tree(nonterminal.symbol(), [])

    def _finish(self, node: nltk.Tree, production: nltk.Production) -> None:
        """Called for each node after its children."""


class ChartParser(_Adapter):
    """Gives every tree of a sentence, as they are needed. A limit raises `UndecidedError`."""

    def __init__(self, grammar: nltk.CFG, *, limits: intarsia.Limits | None = None) -> None:
        super().__init__(grammar, grammar.productions(), limits, weighted=False)

    def parse(self, sent: Iterable[str]) -> Iterator[nltk.Tree]:
        """If a cycle of rules gives the sentence endless trees, the iterator is endless too."""
        return self._trees(self._covered(sent))

    def _trees(self, tokens: list[str]) -> Iterator[nltk.Tree]:
        given: set[intarsia.Derivation] = set()
        most = _GROWTH
        while True:
            derivations = self._derive(tokens, most)
            yield from (self._tree(d) for d in derivations if d not in given)
            if len(derivations) < most:
                return
            given.update(derivations)
            most *= _GROWTH


class ViterbiParser(_Adapter):
    """Gives a sentence's most probable tree, or its `trees` most probable, best first."""

    def __init__(
        self, grammar: nltk.PCFG, *, trees: int = 1, limits: intarsia.Limits | None = None
    ) -> None:
        if not isinstance(grammar, nltk.PCFG):
            raise TypeError(f"expected an nltk.PCFG, not {type(grammar)}")
        # Of productions that differ only in probability, NLTK uses the most probable.
        by_sides = {
            (production.lhs(), production.rhs()): production
            for production in sorted(_possible(grammar.productions()), key=lambda p: p.prob())
        }
        super().__init__(grammar, list(by_sides.values()), limits, weighted=True)
        self._most = trees

    def parse(self, sent: Iterable[str]) -> Iterator[nltk.ProbabilisticTree]:
        return map(self._tree, self._derive(self._covered(sent), self._most, best=True))

    def _node(self, nonterminal: nltk.Nonterminal) -> nltk.ProbabilisticTree:
        return nltk.ProbabilisticTree(nonterminal.symbol(), [])

    def _finish(self, node: nltk.ProbabilisticTree, production: nltk.Production) -> None:
        below = sum(child.logprob() for child in node if isinstance(child, nltk.Tree))
        node.set_logprob(math.log2(production.prob()) + below)
