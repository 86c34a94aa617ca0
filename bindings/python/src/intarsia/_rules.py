"""The parts of a grammar as Python values, and their way to and from a v1.Grammar."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias, cast

from intarsia._errors import one_of
from intarsia._limits import Watch
from intarsia._symbols import Nonterminal, Numbering, Symbol, Symbols, symbol_from
from intarsia.v1 import grammar_pb2

Split: TypeAlias = Literal["words", "tokens", "text", "raw", "characters"]

_SPLITS: dict[Split, grammar_pb2.Split.ValueType] = {
    "words": grammar_pb2.SPLIT_UNSPECIFIED,
    "tokens": grammar_pb2.SPLIT_TOKENS,
    "text": grammar_pb2.SPLIT_TEXT,
    "raw": grammar_pb2.SPLIT_RAW,
    "characters": grammar_pb2.SPLIT_CHARACTERS,
}


def _as_tuple(symbols: Symbols) -> tuple[Symbol, ...]:
    if isinstance(symbols, str):
        return tuple(symbols.split())
    return (symbols,) if isinstance(symbols, Symbol) else tuple(symbols)


def _spelt(symbols: tuple[Symbol, ...]) -> str:
    return " ".join(repr(s) if isinstance(s, str) else str(s) for s in symbols) or "ε"


@dataclass(frozen=True, init=False)
class Rule:
    """The rewriting `left replaced right -> left replacement right`. A weight of None is 1.

    Attributes:
        value: The expression that gives its node's value, as it is written after `=>`.
        guard: The condition that a parse must meet there, as it is written after `if`.
        not_left: Symbols none of which may match text that ends just before the rule's own.
        not_right: Likewise for text that begins just after it.
    """

    replaced: tuple[Symbol, ...]
    replacement: tuple[Symbol, ...]
    left: tuple[Symbol, ...]
    right: tuple[Symbol, ...]
    weight: float | None
    value: str | None = None  # Older pickles lack these.
    guard: str | None = None
    not_left: tuple[Symbol, ...] = ()
    not_right: tuple[Symbol, ...] = ()

    def __init__(
        self,
        replaced: Symbols,
        replacement: Symbols,
        *,
        left: Symbols = (),
        right: Symbols = (),
        weight: float | None = None,
        value: str | None = None,
        guard: str | None = None,
        not_left: Symbols = (),
        not_right: Symbols = (),
    ) -> None:
        vars(self).update(
            replaced=_as_tuple(replaced),
            replacement=_as_tuple(replacement),
            left=_as_tuple(left),
            right=_as_tuple(right),
            weight=weight,
            value=value or None,
            guard=guard or None,
            not_left=_as_tuple(not_left),
            not_right=_as_tuple(not_right),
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
        before = "".join(f"![{_spelt((symbol,))}] " for symbol in self.not_left)
        before += f"[{left}] " if self.left else ""
        after = f" [{right}]" if self.right else ""
        after += "".join(f" ![{_spelt((symbol,))}]" for symbol in self.not_right)
        value = f" => {self.value}" if self.value else ""
        guard = f" if {self.guard}" if self.guard else ""
        return f"{_spelt(self.replaced)} -> {before}{replacement}{after}{weight}{value}{guard}"


@dataclass(frozen=True, init=False)
class Axiom:
    """A form that the derivations of an insertion system start from. A weight of None is 1."""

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
    split: Split
    ignore_case: bool
    keep_newlines: bool
    skip: tuple[Symbol, ...]


def message_from(parts: Parts, watch: Watch) -> grammar_pb2.Grammar:
    split = one_of("split", parts.split, _SPLITS)
    message = grammar_pb2.Grammar(
        split=split, ignore_case=parts.ignore_case, keep_newlines=parts.keep_newlines
    )
    number = Numbering(message).__getitem__
    if parts.start is not None:
        message.start = number(parts.start)
    if parts.markers is not None:
        message.markers.SetInParent()
        message.markers.begin, message.markers.end = map(number, parts.markers)
    for axiom in watch.over(parts.axioms):
        message.axioms.add(symbols=map(number, axiom.symbols), weight=axiom.weight)
    for rule in watch.over(parts.rules):
        message.rules.add(
            left_context=map(number, rule.left),
            replaced=map(number, rule.replaced),
            replacement=map(number, rule.replacement),
            right_context=map(number, rule.right),
            weight=rule.weight,
            value=rule.value or "",
            guard=rule.guard or "",
            not_left=map(number, rule.not_left),
            not_right=map(number, rule.not_right),
        )
    message.skip.extend(dict.fromkeys(map(number, watch.over(parts.skip))))
    return message


def parts_from(message: grammar_pb2.Grammar) -> Parts:
    symbols = list(map(symbol_from, message.symbols))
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
            value=rule.value,
            guard=rule.guard,
            not_left=map(symbol, rule.not_left),
            not_right=map(symbol, rule.not_right),
        )
        for rule in message.rules
    )
    axioms = (Axiom(map(symbol, axiom.symbols), weight=weight(axiom)) for axiom in message.axioms)
    start = markers = None
    if message.HasField("start"):
        start = cast(Nonterminal, symbols[message.start])
    if message.HasField("markers"):
        markers = str(symbols[message.markers.begin]), str(symbols[message.markers.end])
    split = {number: name for name, number in _SPLITS.items()}.get(message.split, "words")
    settings = split, message.ignore_case, message.keep_newlines, tuple(map(symbol, message.skip))
    return Parts(tuple(rules), tuple(axioms), start, markers, *settings)
