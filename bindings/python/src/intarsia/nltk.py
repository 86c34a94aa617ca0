"""NLTK's parser interface: `nltk.CFG` and `nltk.PCFG` in, `nltk.Tree` out.

Import `ChartParser` or `ViterbiParser` from here instead of from `nltk`, and change nothing else.
They take NLTK's arguments. `max_time` is the timeout of their `limits`, and those that steer or
trace NLTK's own search have no effect.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeAlias

import nltk

import intarsia
from intarsia._cycles import CyclicGrammar, Forest
from intarsia._errors import undecided
from intarsia._text import normalize

__all__ = ["ChartParser", "ViterbiParser", "from_nltk"]

_GROWTH = 8  # Each round asks for this many times the trees, so the work done twice is small.
_LEAST = sys.float_info.min  # Stands for a zero where the library wants a positive number.

_Rules: TypeAlias = tuple[int, ...]  # A tree, as the numbers of its productions in preorder.
_MakeNode: TypeAlias = Callable[[nltk.Production, list[Any]], nltk.Tree]


def from_nltk(grammar: nltk.CFG) -> intarsia.Grammar:
    """Converts a CFG or a PCFG. Productions of probability 0 are left out.

    A symbol is named by its `str`. A nonterminal whose name is empty or taken gains underscores.

    Raises:
        GrammarError: If two terminals would have one name.
    """
    _require_plain(grammar)
    symbols: dict[Hashable, intarsia.Symbol] = {}
    owners: dict[intarsia.Symbol, Hashable] = {}

    def convert(theirs: Hashable) -> intarsia.Symbol:
        if theirs not in symbols:
            name = normalize(str(theirs))
            ours: intarsia.Symbol = name
            if isinstance(theirs, nltk.Nonterminal):
                while not name or intarsia.Nonterminal(name) in owners:
                    name += "_"
                ours = intarsia.Nonterminal(name)
            elif name in owners:
                raise intarsia.GrammarError(
                    f"the terminals {owners[name]!a} and {theirs!a} would be one; rename either, "
                    "or use ChartParser or ViterbiParser, which keep them apart"
                )
            symbols[theirs], owners[ours] = ours, theirs
        return symbols[theirs]

    start = str(convert(grammar.start()))
    rules = (
        intarsia.Rule(convert(p.lhs()), map(convert, p.rhs()), weight=_probability(p))
        for p in grammar.productions()
        if _probability(p) != 0
    )
    return intarsia.Grammar(rules, start=start)


def _require_plain(grammar: nltk.CFG) -> None:
    if not isinstance(grammar, nltk.CFG) or isinstance(grammar, nltk.grammar.FeatureGrammar):
        raise TypeError(f"expected an nltk.CFG or an nltk.PCFG, not {type(grammar)}")


def _probability(production: nltk.Production) -> float | None:
    return production.prob() if isinstance(production, nltk.ProbabilisticProduction) else None


class _Compiled:
    """Productions in the library, where rule i is `productions[i]`.

    A symbol goes by a number there, since NLTK takes any hashable value and compares it with `==`.
    """

    def __init__(
        self,
        start: nltk.Nonterminal,
        productions: Sequence[nltk.Production],
        limits: intarsia.Limits | None,
        *,
        weighted: bool,
    ) -> None:
        self.productions = productions
        self._names: dict[Hashable, str] = {}
        rules = [
            intarsia.Rule(
                self._symbol(production.lhs()),
                map(self._symbol, production.rhs()),
                weight=(production.prob() or _LEAST) if weighted else None,
            )
            for production in productions
        ]
        root = self._symbol(start)
        if not any(production.lhs() == start for production in productions):
            rules.append(intarsia.Rule(root, [root, root]))  # The start symbol must have a rule.
        self.parser = intarsia.Parser(intarsia.Grammar(rules, start=str(root)), limits=limits)

    def _symbol(self, theirs: Hashable) -> intarsia.Symbol:
        name = self._names.setdefault(theirs, f"s{len(self._names)}")
        return intarsia.Nonterminal(name) if isinstance(theirs, nltk.Nonterminal) else name

    def parse(self, tokens: list[Hashable], **wanted: Any) -> intarsia.Result:
        """Raises `UndecidedError` unless the result is whole."""
        names = [self._names.get(token, "unknown") for token in tokens]
        result = self.parser.parse(names, explain=False, **wanted)
        for omission in result.omissions if result else ():
            raise undecided(omission.reason, "trees are missing", omission.detail)
        return result

    def derive(self, tokens: list[Hashable], most: int, *, best: bool = False) -> list[_Rules]:
        trees = self.parse(tokens, derivations=most, best=best).trees
        return [tuple(n.rule for n in tree.walk() if n.rule is not None) for tree in trees]

    def tree(self, rules: _Rules, tokens: list[Hashable], make: _MakeNode) -> nltk.Tree:
        """Makes each node after its children. The leaves are the very tokens that were given."""
        productions, words = map(self.productions.__getitem__, rules), iter(tokens)
        path: list[tuple[nltk.Production, list[Any]]] = [(next(productions), [])]
        while True:
            production, children = path[-1]
            if len(children) == len(production):
                node = make(*path.pop())
                if not path:
                    return node
                path[-1][1].append(node)
            elif isinstance(production.rhs()[len(children)], nltk.Nonterminal):
                path.append((next(productions), []))
            else:
                children.append(next(words))


class _Adapter(nltk.ParserI):  # type: ignore[misc]
    """What both parsers share."""

    def __init__(
        self, grammar: nltk.CFG, max_time: float | None, limits: intarsia.Limits | None
    ) -> None:
        _require_plain(grammar)
        if max_time is not None:
            limits = replace(limits or intarsia.Limits(), timeout=max(max_time, _LEAST))
        self._grammar = grammar
        self._limits = limits

    def grammar(self) -> nltk.CFG:
        return self._grammar

    def trace(self, trace: int = 2) -> None:
        """Has no effect: the steps that NLTK would print are not taken."""

    def _covered(self, sentence: Iterable[Hashable]) -> list[Hashable]:
        """As in NLTK, a word that the grammar lacks is a ValueError."""
        tokens = list(sentence)
        self._grammar.check_coverage(tokens)
        return tokens

    def __repr__(self) -> str:
        return f"<{type(self).__name__} for {self._grammar!r}>"

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A pickle of release 1.0 keeps its limits in a parser, whose symbols have no numbers."""
        if "_parser" in state:
            state["_limits"] = state.pop("_parser")._limits
            del state["_productions"]
        self.__dict__.update(state)


class ChartParser(_Adapter):
    """Gives every tree of a sentence, as they are needed. A limit raises `UndecidedError`."""

    def __init__(
        self,
        grammar: nltk.CFG,
        strategy: object = None,
        trace: int = 0,
        trace_chart_width: int = 50,
        use_agenda: bool = True,
        chart_class: object = None,
        max_time: float | None = None,
        *,
        limits: intarsia.Limits | None = None,
    ) -> None:
        super().__init__(grammar, max_time, limits)

    @cached_property
    def _compiled(self) -> _Compiled:
        distinct = {(p.lhs(), p.rhs()): p for p in self._grammar.productions()}
        return _Compiled(self._grammar.start(), [*distinct.values()], self._limits, weighted=False)

    @cached_property
    def _cyclic(self) -> CyclicGrammar | None:
        grammar = self._compiled.parser.grammar
        return None if grammar.check().acyclic else CyclicGrammar(grammar)

    def parse(
        self, tokens: Iterable[Hashable], tree_class: type[nltk.Tree] = nltk.Tree
    ) -> Iterator[nltk.Tree]:
        """As in NLTK, no production covers the same tokens twice on a path down a tree."""

        def make(production: nltk.Production, children: list[Any]) -> nltk.Tree:
            return tree_class(production.lhs().symbol(), children)

        words = self._covered(tokens)
        return (self._compiled.tree(rules, words, make) for rules in self._derivations(words))

    def _derivations(self, tokens: list[Hashable]) -> Iterator[_Rules]:
        if self._cyclic is not None:
            result = self._compiled.parse(tokens, derivations=0, chart=True)
            if result and result.chart is not None:
                yield from Forest(self._cyclic, result.tokens, result.chart.edges)
            return
        given: set[_Rules] = set()
        most = _GROWTH
        while True:
            derivations = self._compiled.derive(tokens, most)
            yield from (rules for rules in derivations if rules not in given)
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
        max_time: float | None = None,
        *,
        trees: int = 1,
        limits: intarsia.Limits | None = None,
    ) -> None:
        if not isinstance(grammar, nltk.PCFG):
            raise TypeError(f"expected an nltk.PCFG, not {type(grammar)}")
        super().__init__(grammar, max_time, limits)
        self._most = trees

    @cached_property
    def _distinct(self) -> list[nltk.Production]:
        """Of productions that differ only in probability, NLTK uses the most probable."""
        rising = sorted(self._grammar.productions(), key=lambda production: production.prob())
        return list({(p.lhs(), p.rhs()): p for p in rising}.values())

    @cached_property
    def _possible(self) -> _Compiled:
        productions = [production for production in self._distinct if production.prob() > 0]
        return _Compiled(self._grammar.start(), productions, self._limits, weighted=True)

    @cached_property
    def _with_impossible(self) -> _Compiled:
        return _Compiled(self._grammar.start(), self._distinct, self._limits, weighted=True)

    def parse(self, tokens: Iterable[Hashable]) -> Iterator[nltk.ProbabilisticTree]:
        words = self._covered(tokens)
        found = [(self._possible, d) for d in self._possible.derive(words, self._most, best=True)]
        # No positive weight is sure to rank below all others, so probability 0 gets its own round.
        if len(found) < self._most and len(self._possible.productions) < len(self._distinct):
            found += (
                (self._with_impossible, rules)
                for rules in self._with_impossible.derive(words, self._most, best=True)
                if any(self._distinct[rule].prob() == 0 for rule in rules)
            )
        return (source.tree(rules, words, _weighted_node) for source, rules in found[: self._most])


def _weighted_node(production: nltk.Production, children: list[Any]) -> nltk.ProbabilisticTree:
    """Multiplies in NLTK's order, so that equal trees have equal probabilities to the last bit."""
    factors = [production, *(child for child in children if isinstance(child, nltk.Tree))]
    label = production.lhs().symbol()
    node = nltk.ProbabilisticTree(label, children, prob=math.prod(f.prob() for f in factors))
    if node.prob() == 0:  # The product may have underflowed, which its logarithm does not.
        node.set_logprob(sum(map(_logprob, factors)))
    return node


def _logprob(factor: nltk.Production | nltk.ProbabilisticTree) -> float:
    if isinstance(factor, nltk.Production) and factor.prob() == 0:
        return -math.inf
    return float(factor.logprob())
