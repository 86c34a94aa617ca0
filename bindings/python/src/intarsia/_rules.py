"""The parts of a grammar as Python values, and their way to and from a v1.Grammar."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from intarsia._text import normalize
from intarsia.v1 import grammar_pb2


@dataclass(frozen=True)
class Nonterminal:
    """A symbol that rules rewrite. A terminal is a plain `str`."""

    name: str

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"Nonterminal({self.name!r})"


Symbol: TypeAlias = str | Nonterminal
# One nonterminal, a text of terminals to split at white space, or the symbols one by one.
Symbols: TypeAlias = Nonterminal | str | Iterable[Symbol]


def nonterminals(names: str) -> tuple[Nonterminal, ...]:
    """One for each word: `S, NP, VP = nonterminals("S NP VP")`."""
    return tuple(map(Nonterminal, names.split()))


def _as_tuple(symbols: Symbols) -> tuple[Symbol, ...]:
    if isinstance(symbols, Nonterminal):
        return (symbols,)
    return tuple(symbols.split() if isinstance(symbols, str) else symbols)


def _spelt(symbols: tuple[Symbol, ...]) -> str:
    return " ".join(repr(s) if isinstance(s, str) else s.name for s in symbols) or "ε"


@dataclass(frozen=True, init=False)
class Rule:
    """The rewriting `left replaced right -> left replacement right`. No weight counts as 1."""

    replaced: tuple[Symbol, ...]
    replacement: tuple[Symbol, ...]
    left: tuple[Symbol, ...]
    right: tuple[Symbol, ...]
    weight: float | None

    def __init__(
        self,
        replaced: Symbols,
        replacement: Symbols,
        *,
        left: Symbols = (),
        right: Symbols = (),
        weight: float | None = None,
    ) -> None:
        vars(self).update(
            replaced=_as_tuple(replaced),
            replacement=_as_tuple(replacement),
            left=_as_tuple(left),
            right=_as_tuple(right),
            weight=weight,
        )

    @classmethod
    def insertion(
        cls, left: Symbols, inserted: Symbols, right: Symbols, *, weight: float | None = None
    ) -> Rule:
        """The insertion (u, x, v), which is the rewriting `u v -> u x v`."""
        return cls((), inserted, left=left, right=right, weight=weight)

    def __str__(self) -> str:
        """For people to read. `Grammar.to_text` gives text that is sure to read back."""
        left, replacement, right = map(_spelt, (self.left, self.replacement, self.right))
        weight = "" if self.weight is None else f" [{self.weight}]"
        if not self.replaced:
            return f"({left}, {replacement}, {right}){weight}"
        before = f"[{left}] " if self.left else ""
        after = f" [{right}]" if self.right else ""
        return f"{_spelt(self.replaced)} -> {before}{replacement}{after}{weight}"


@dataclass(frozen=True, init=False)
class Axiom:
    """A form that the derivations of an insertion system start from. No weight counts as 1."""

    symbols: tuple[Symbol, ...]
    weight: float | None

    def __init__(self, symbols: Symbols, *, weight: float | None = None) -> None:
        vars(self).update(symbols=_as_tuple(symbols), weight=weight)


class Parts(NamedTuple):
    """All that a grammar says, without the places where it says it."""

    rules: tuple[Rule, ...]
    axioms: tuple[Axiom, ...]
    start: Nonterminal | None
    markers: tuple[str, str] | None


class _Numbering(dict[Symbol, int]):
    """Adds each symbol to a message at its first use. Names that agree in NFC are one symbol."""

    def __init__(self, message: grammar_pb2.Grammar) -> None:
        self._symbols = message.symbols

    def __missing__(self, symbol: object) -> int:
        if not isinstance(symbol, Symbol):
            raise TypeError(f"a symbol is a str or an intarsia.Nonterminal, not {symbol!r}")
        name = normalize(str(symbol))
        terminal = isinstance(symbol, str)
        normal = name if terminal else Nonterminal(name)
        if normal not in self:
            self[normal] = len(self._symbols)
            self._symbols.add(name=name, terminal=terminal)
        self[symbol] = self[normal]
        return self[normal]


def message_from(parts: Parts) -> grammar_pb2.Grammar:
    message = grammar_pb2.Grammar()
    number = _Numbering(message).__getitem__
    if parts.start is not None:
        message.start = number(parts.start)
    if parts.markers is not None:
        message.markers.SetInParent()
        message.markers.begin, message.markers.end = map(number, parts.markers)
    for axiom in parts.axioms:
        message.axioms.add(symbols=map(number, axiom.symbols), weight=axiom.weight)
    for rule in parts.rules:
        message.rules.add(
            left_context=map(number, rule.left),
            replaced=map(number, rule.replaced),
            replacement=map(number, rule.replacement),
            right_context=map(number, rule.right),
            weight=rule.weight,
        )
    return message


def parts_from(message: grammar_pb2.Grammar) -> Parts:
    symbols: list[Symbol] = [s.name if s.terminal else Nonterminal(s.name) for s in message.symbols]
    symbol = symbols.__getitem__

    def weight(part: grammar_pb2.Rule | grammar_pb2.Axiom) -> float | None:
        return part.weight if part.HasField("weight") else None

    rules = (
        Rule(
            map(symbol, rule.replaced),
            map(symbol, rule.replacement),
            left=map(symbol, rule.left_context),
            right=map(symbol, rule.right_context),
            weight=weight(rule),
        )
        for rule in message.rules
    )
    axioms = (Axiom(map(symbol, axiom.symbols), weight=weight(axiom)) for axiom in message.axioms)
    start = markers = None
    if message.HasField("start"):
        start = Nonterminal(str(symbols[message.start]))
    if message.HasField("markers"):
        markers = str(symbols[message.markers.begin]), str(symbols[message.markers.end])
    return Parts(tuple(rules), tuple(axioms), start, markers)
