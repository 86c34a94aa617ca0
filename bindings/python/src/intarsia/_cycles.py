"""A finite set of trees for a sentence that a cycle of rules gives endlessly many.

As in NLTK, a tree is left out if one rule covers one stretch of tokens twice on a path down from
the root. The rest are read off the library's chart by backtracking, one at a time.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from itertools import pairwise, tee
from typing import NamedTuple, TypeAlias

from intarsia._answers import Edge
from intarsia._grammar import Grammar
from intarsia._symbols import Nonterminal


class _Goal(NamedTuple):
    """A node yet to be expanded. `above` has the rules of its ancestors over the same stretch."""

    name: str
    begin: int
    end: int
    above: frozenset[int] = frozenset()


# A linked list, so that the choice points share it.
_Goals: TypeAlias = "tuple[_Goal, _Goals] | None"


class CyclicGrammar:
    """A context-free grammar without repeated rules, whose symbols all differ in name."""

    def __init__(self, grammar: Grammar) -> None:
        self.start = str(grammar.start)
        self.sides = [tuple(map(str, rule.replacement)) for rule in grammar.rules]
        symbols = {symbol for rule in grammar.rules for symbol in rule.replacement}
        self.terminals = {str(s) for s in symbols if not isinstance(s, Nonterminal)}
        self.rules_of: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(grammar.rules):
            self.rules_of[str(rule.replaced[0])].append(number)
        for numbers in self.rules_of.values():  # Unit rules last, so the first trees are plain.
            numbers.sort(key=self._is_unit)

    def _is_unit(self, rule: int) -> bool:
        return len(self.sides[rule]) == 1 and self.sides[rule][0] not in self.terminals


class Forest:
    """The trees of an accepted sentence, each as its rules in preorder."""

    def __init__(
        self, grammar: CyclicGrammar, tokens: Sequence[str], chart: Iterable[Edge]
    ) -> None:
        self._grammar = grammar
        self._root = _Goal(grammar.start, 0, len(tokens))
        self._begins: dict[tuple[str, int], set[int]] = defaultdict(set)
        self._ends: dict[tuple[str, int], set[int]] = defaultdict(set)
        for begin, end, name in (*chart, *(Edge(i, i + 1, t) for i, t in enumerate(tokens))):
            self._begins[name, end].add(begin)
            self._ends[name, begin].add(end)
        self._fits: dict[tuple[int, int], list[set[int]]] = {}
        self._rules: dict[tuple[str, int, int], Iterator[int]] = {}

    def __iter__(self) -> Iterator[tuple[int, ...]]:
        rules: list[int] = []
        choice_points: list[tuple[Iterator[tuple[int, list[_Goal]]], _Goals]]
        choice_points = [(self._expansions(self._root), None)]
        while choice_points:
            expansions, goals = choice_points[-1]
            if (expansion := next(expansions, None)) is None:
                choice_points.pop()
                continue
            rule, children = expansion
            rules[len(choice_points) - 1 :] = [rule]
            for child in reversed(children):
                goals = child, goals
            if goals is None:
                yield tuple(rules)
            else:
                choice_points.append((self._expansions(goals[0]), goals[1]))

    def _expansions(self, goal: _Goal) -> Iterator[tuple[int, list[_Goal]]]:
        """Each rule that can stand at the goal, with each way to place its nonterminals."""
        for rule in self._rules_over(goal.name, goal.begin, goal.end):
            if rule in goal.above:
                continue
            for cuts in self._cuts(rule, goal.begin, goal.end):
                children = [
                    _Goal(name, *stretch, goal.above | {rule})
                    if stretch == (goal.begin, goal.end)
                    else _Goal(name, *stretch)
                    for name, stretch in zip(self._grammar.sides[rule], pairwise(cuts), strict=True)
                    if name not in self._grammar.terminals
                ]
                yield rule, children

    def _rules_over(self, name: str, begin: int, end: int) -> Iterator[int]:
        """The rules by which a symbol derives a stretch. Each is tested once, when it is needed."""
        if (name, begin, end) not in self._rules:
            rules = self._grammar.rules_of[name]
            fitting = (rule for rule in rules if begin in self._fits_up_to(rule, end)[0])
            (self._rules[name, begin, end],) = tee(fitting, 1)
        return copy(self._rules[name, begin, end])

    def _cuts(self, rule: int, begin: int, end: int) -> Iterator[tuple[int, ...]]:
        """Each way to share a stretch that a rule fits among its symbols, as their bounds."""
        side, fits = self._grammar.sides[rule], self._fits_up_to(rule, end)
        begun: list[tuple[int, ...]] = [(begin,)]
        while begun:
            cuts = begun.pop()
            if len(cuts) > len(side):
                yield cuts
            else:
                ends = self._ends[side[len(cuts) - 1], cuts[-1]] & fits[len(cuts)]
                begun += ((*cuts, cut) for cut in sorted(ends))

    def _fits_up_to(self, rule: int, end: int) -> list[set[int]]:
        """For each k, the positions from which the rule's symbols from the kth on reach `end`."""
        if (rule, end) not in self._fits:
            fits = [{end}]
            for name in reversed(self._grammar.sides[rule]):
                fits.append({begin for cut in fits[-1] for begin in self._begins[name, cut]})
            self._fits[rule, end] = fits[::-1]
        return self._fits[rule, end]
