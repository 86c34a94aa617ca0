"""Grammars: read, built, converted, checked, generated from and induced."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from intarsia._errors import Diagnostic, GrammarError, diagnostic_from, diagnostics_from
from intarsia._files import File, read_whole
from intarsia._host import Host
from intarsia._json import json_in, read_json, write_json
from intarsia._limits import Flag, Limits, run
from intarsia._native import Buffer, Bytes, c_string, call, call_for_bytes, library
from intarsia._report import Generated, Report, generated_from, report_from
from intarsia._rules import Axiom, Nonterminal, Parts, Rule, Symbols, message_from, parts_from
from intarsia._sentences import Column, column_number
from intarsia.v1 import generate_pb2, grammar_pb2, induce_pb2, report_pb2

_NOTATION_TEXT, _NOTATION_CFG = range(2)


class Grammar:
    """A valid grammar, immutable. Two are equal if they say the same, wherever they say it.

    Attributes:
        warnings: The likely mistakes that were seen in reading it. `check` finds more.
    """

    def __init__(
        self,
        rules: Iterable[Rule] = (),
        *,
        start: Nonterminal | str | None = None,
        axioms: Iterable[Axiom | Symbols] = (),
        markers: tuple[str, str] | None = None,
    ) -> None:
        """Builds a grammar in code. With axioms it is an insertion system.

        Args:
            rules: Numbered from 0 in this order.
            start: Of a phrase-structure grammar; by default, what the first rule rewrites.
            axioms: Numbered likewise.
            markers: Two tokens to put around each sentence before it is parsed.
        """
        if isinstance(rules, str | os.PathLike):
            raise TypeError("expected rules; for text or a file, use Grammar.from_text or .load")
        if isinstance(axioms, str):
            raise TypeError("expected many axioms and got one str; put it in a list")
        listed = tuple(rules)
        forms = tuple(a if isinstance(a, Axiom) else Axiom(a) for a in axioms)
        if isinstance(start, str):
            start = Nonterminal(start)
        elif start is None and listed and not forms:
            start = _rewritten_by(listed[0])
        message = message_from(Parts(listed, forms, start, markers))
        self._read(message.SerializeToString(), b"")

    @classmethod
    def load(cls, file: File) -> Grammar:
        """Reads grammar text, binary protobuf or protobuf JSON from a path or a binary stream."""
        name, contents = read_whole(file)
        return cls.from_bytes(contents, name=name)

    @classmethod
    def from_bytes(cls, contents: bytes | bytearray | memoryview, *, name: str = "") -> Grammar:
        """As `load`, for a file's contents. `name` stands for the file in messages."""
        contents = bytes(contents)
        if json := json_in(contents, name):
            return cls.from_json(json, name=name)
        grammar = cls.__new__(cls)
        grammar._read(contents, c_string(name))
        return grammar

    @classmethod
    def from_text(cls, text: str, *, name: str = "") -> Grammar:
        """Reads grammar text. `name` stands for it in messages."""
        return cls.from_bytes(text.encode(), name=name)

    @classmethod
    def from_json(cls, text: str | bytes, *, name: str = "") -> Grammar:
        """Reads a v1.Grammar as protobuf JSON. Unknown fields are ignored, with a warning."""
        message, warnings = read_json(text, name)
        grammar = cls.from_bytes(message.SerializeToString(), name=name)
        grammar.warnings = (*grammar.warnings, *warnings)
        return grammar

    @classmethod
    def from_message(cls, message: grammar_pb2.Grammar) -> Grammar:
        """Validates a v1.Grammar."""
        return cls.from_bytes(message.SerializeToString())

    def _read(self, contents: bytes, name: bytes) -> None:
        grammar, warnings = Buffer(), Buffer()
        call(library.intarsia_grammar_read, name or None, Bytes(contents), grammar, warnings)
        self._bytes = grammar.copy()
        self.warnings: tuple[Diagnostic, ...] = diagnostics_from(warnings.copy())

    @cached_property
    def _parts(self) -> Parts:
        return parts_from(self.to_message())

    @property
    def rules(self) -> tuple[Rule, ...]:
        """`Step.rule` is an index into these."""
        return self._parts.rules

    @property
    def axioms(self) -> tuple[Axiom, ...]:
        """`Derivation.axiom` is an index into these."""
        return self._parts.axioms

    @property
    def start(self) -> Nonterminal | None:
        """None for an insertion system."""
        return self._parts.start

    @property
    def markers(self) -> tuple[str, str] | None:
        return self._parts.markers

    def to_bytes(self) -> bytes:
        """The serialized v1.Grammar."""
        return self._bytes

    def to_message(self) -> grammar_pb2.Grammar:
        return grammar_pb2.Grammar.FromString(self._bytes)

    def to_json(self) -> str:
        return write_json(self.to_message())

    def to_text(self) -> str:
        """Grammar text that reads back as this grammar."""
        return self._write(_NOTATION_TEXT)

    def to_cfg(self) -> str:
        """A context-free grammar for the same language, as NLTK reads it.

        Raises:
            UnsupportedError: Unless this is context-free or an insertion system of weight (l,1,1).
        """
        return self._write(_NOTATION_CFG)

    def _write(self, notation: int) -> str:
        return call_for_bytes(library.intarsia_grammar_write, Bytes(self._bytes), notation).decode()

    def check(self, *, host: Host | None = None) -> Report:
        """The grammar's class, size and faults, and which backends take it."""
        handle = (host or Host())._open()
        report = call_for_bytes(library.intarsia_grammar_check, handle, Bytes(self._bytes))
        return report_from(report_pb2.GrammarReport.FromString(report))

    def generate(
        self,
        count: int | None = None,
        *,
        max_length: int | None = None,
        seed: int | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Generated:
        """Lists sentences of the language, shortest first and without repeats.

        Args:
            count: Give no more sentences than this; 20 if there is no `max_length` either.
            max_length: Give no sentence of more tokens than this.
            seed: Draw at random from this seed instead; sentences may then repeat.
            limits: For the whole call. Reaching one keeps the sentences found so far.
            cancel: Once it is set, the work stops as at a limit.
        """
        options = generate_pb2.GenerateOptions(count=count, max_length=max_length, seed=seed)
        inputs = Bytes(self._bytes), Bytes(options.SerializeToString())
        generated = run(
            lambda native: call_for_bytes(library.intarsia_grammar_generate, *inputs, native),
            limits or Limits(),
            cancel,
        )
        return generated_from(generate_pb2.Generated.FromString(generated))

    def __eq__(self, other: object) -> bool:
        return self._parts == other._parts if isinstance(other, Grammar) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._parts)

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<intarsia.Grammar of {len(self.to_message().rules)} rules>"

    def __getstate__(self) -> dict[str, object]:
        return {"_bytes": self._bytes, "warnings": self.warnings}


def _rewritten_by(first: Rule) -> Nonterminal:
    for symbol in first.replaced:
        if isinstance(symbol, Nonterminal):
            return symbol
    raise GrammarError(
        "the first rule rewrites no Nonterminal, since a str is a terminal; "
        "use intarsia.nonterminals, or give the axioms of an insertion system"
    )


@dataclass(frozen=True)
class Induced:
    """An insertion system read off a treebank, and why each tree that was left out was."""

    grammar: Grammar
    trees_used: int
    skipped: tuple[Diagnostic, ...]


def induce(treebank: File, *, column: Column) -> Induced:
    """Reads a weighted insertion system, over one column's tokens, off a CoNLL-U file."""
    name, contents = read_whole(treebank)
    inputs = c_string(name) or None, Bytes(contents), column_number(column)
    message = induce_pb2.Induced.FromString(
        call_for_bytes(library.intarsia_grammar_induce, *inputs)
    )
    skipped = tuple(map(diagnostic_from, message.skipped))
    return Induced(Grammar.from_message(message.grammar), message.trees_used, skipped)
