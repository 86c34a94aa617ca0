"""A grammar's symbols as Python values, and their way to and from a v1.Grammar."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum
from typing import TypeAlias

from intarsia._text import normalize
from intarsia.v1 import grammar_pb2


@dataclass(frozen=True)
class Nonterminal:
    """A symbol that rules rewrite. A plain terminal is a `str`.

    Attributes:
        hidden: Whether it leaves no node in a tree, where its children take its place.
        written: If it stands for a group or a repetition, that expression, for messages.
    """

    name: str
    _: KW_ONLY
    hidden: bool = False
    written: str = field(default="", compare=False)

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"Nonterminal({self.name!r}{', hidden=True' if self.hidden else ''})"


@dataclass(frozen=True)
class Caseless:
    """A terminal that matches its text in any case, as `'word'i` does in grammar text."""

    text: str

    def __str__(self) -> str:
        return f"{self.text!r}i"


@dataclass(frozen=True)
class Pattern:
    """A terminal that matches what a regular expression of the `regex` module matches whole.

    Attributes:
        written: What messages and readings call it; by default, the expression between slashes.
    """

    regex: str
    _: KW_ONLY
    ignore_case: bool = False
    written: str = field(default="", compare=False, repr=False)

    def __str__(self) -> str:
        escaped = re.sub(r"(\\.)|/", lambda found: found[1] or r"\/", self.regex)
        return self.written or f"/{escaped}/{'i' if self.ignore_case else ''}"


@dataclass(frozen=True)
class Listed:
    """A terminal that matches each entry of the list that is bound under this name.

    `%list Room` is `Rule(Nonterminal("Room"), Listed("Room"))`.
    """

    name: str
    _: KW_ONLY
    ignore_case: bool = False

    def __str__(self) -> str:
        return f"<{self.name}>"


class AnyPiece(Enum):
    """The type of `ANY`, the terminal that matches any one piece, with the weight 0.01."""

    ANY = "."

    def __str__(self) -> str:
        return self.value

    def __repr__(self) -> str:
        return self.name


ANY = AnyPiece.ANY

Symbol: TypeAlias = str | Nonterminal | Caseless | Pattern | Listed | AnyPiece
# A text of terminals to split at white space, one other symbol, or the symbols one by one.
Symbols: TypeAlias = Symbol | Iterable[Symbol]


def nonterminals(names: str, *, hidden: bool = False) -> tuple[Nonterminal, ...]:
    """One for each word: `S, NP, VP = nonterminals("S NP VP")`."""
    return tuple(Nonterminal(name, hidden=hidden) for name in names.split())


def symbol_from(message: grammar_pb2.Symbol) -> Symbol:
    if not message.terminal:
        return Nonterminal(message.name, hidden=message.hidden, written=message.written)
    if message.any:
        return ANY
    if message.list:
        return Listed(message.list, ignore_case=message.ignore_case)
    if message.pattern:
        return Pattern(message.pattern, ignore_case=message.ignore_case, written=message.name)
    return Caseless(message.name) if message.ignore_case else message.name


def _message_of(symbol: Symbol) -> grammar_pb2.Symbol:
    match symbol:
        case Nonterminal(name, hidden=hidden, written=written):
            return grammar_pb2.Symbol(name=name, hidden=hidden, written=written)
        case Caseless(text):
            return grammar_pb2.Symbol(name=text, terminal=True, ignore_case=True)
        case Pattern(regex, ignore_case=ignore_case):
            pattern = regex or "(?:)"  # An empty field would make it a plain terminal.
            return grammar_pb2.Symbol(
                name=str(symbol), terminal=True, pattern=pattern, ignore_case=ignore_case
            )
        case Listed(name, ignore_case=ignore_case):
            return grammar_pb2.Symbol(name=name, terminal=True, list=name, ignore_case=ignore_case)
    return grammar_pb2.Symbol(name=str(symbol), terminal=True, any=symbol is ANY)


class Numbering(dict[Symbol, int]):
    """Adds each symbol to a message at its first use.

    Names that agree in NFC are one symbol, except for terminals under the raw split.
    """

    def __init__(self, message: grammar_pb2.Grammar) -> None:
        self._symbols = message.symbols
        self._raw = message.split == grammar_pb2.SPLIT_RAW

    def __missing__(self, symbol: object) -> int:
        if not isinstance(symbol, Symbol):
            raise TypeError(
                "a symbol is a str, or intarsia's Nonterminal, Pattern, Caseless, Listed or ANY, "
                f"not {symbol!r}"
            )
        normal = self._normal(symbol)
        if normal not in self:
            self[normal] = len(self._symbols)
            self._symbols.append(_message_of(normal))
        self[symbol] = self[normal]
        return self[normal]

    def _normal(self, symbol: Symbol) -> Symbol:
        match symbol:
            case str() if not self._raw:
                return normalize(symbol)
            case Caseless(text) if not self._raw:
                return Caseless(normalize(text))
            case Nonterminal(name) | Listed(name) if not name.isascii():
                return replace(symbol, name=normalize(name))
        return symbol
