"""Grammars: read, built, converted, checked, generated from and induced."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Literal, TypeAlias, cast

from intarsia._errors import Diagnostic, GrammarError, diagnostic_from, diagnostics_from, one_of
from intarsia._files import File, read_whole
from intarsia._host import Host
from intarsia._limits import Flag, Limits, Watch, run
from intarsia._lists import Lists, bindings_of, built
from intarsia._native import (
    Buffer,
    InduceOptions,
    ReadOptions,
    c_string,
    call,
    call_for_bytes,
    library,
)
from intarsia._reader import COLUMNS, Column
from intarsia._report import Generated, Report, generated_from, report_from
from intarsia._rules import Axiom, Parts, Rule, Split, message_from, parts_from
from intarsia._symbols import Caseless, Nonterminal, Pattern, Symbols
from intarsia._text import error_at
from intarsia.v1 import generate_pb2, grammar_pb2, induce_pb2, report_pb2

Notation: TypeAlias = Literal["auto", "intarsia", "abnf", "letters", "words"]
Skipped: TypeAlias = str | Caseless | Pattern

_NOTATION_TEXT, _NOTATION_CFG, _NOTATION_JSON = range(3)


class Grammar:
    """A valid grammar, immutable. Two are equal if they say the same, wherever they say it.

    A call that takes `limits` and `cancel` raises `StoppedError` at a limit, or once that event is
    set. Only `generate` returns what it has instead.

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
        split: Split = "words",
        ignore_case: bool = False,
        keep_newlines: bool = False,
        skip: Iterable[Skipped] = (),
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> None:
        """Builds a grammar in code. With axioms it is an insertion system.

        Args:
            rules: Numbered from 0 in this order.
            start: Of a phrase-structure grammar; by default, what the first rule rewrites.
            axioms: Numbered from 0 in this order too.
            markers: Two tokens to put around each sentence before it is parsed.
            split: How a text is cut into pieces.
            ignore_case: Let every terminal match in any case.
            keep_newlines: Make line ends pieces, under the split "tokens".
            skip: Terminals that may stand before, between and after all others.
        """
        if isinstance(rules, str | os.PathLike):
            raise TypeError("expected rules; for text or a file, use Grammar.from_text or .load")
        if isinstance(axioms, str):
            raise TypeError("expected many axioms and got one str; put it in a list")
        watch = Watch(limits, cancel)
        listed = tuple(watch.over(rules))
        forms = tuple(a if isinstance(a, Axiom) else Axiom(a) for a in watch.over(axioms))
        if isinstance(start, str):
            start = _nonterminal_named(start, listed)
        elif start is None and listed and not forms:
            start = _rewritten_by(listed[0])
        settings = split, ignore_case, keep_newlines, _listed(skip)
        message = message_from(Parts(listed, forms, start, markers, *settings), watch)
        self._read(message.SerializeToString(), "", ReadOptions(ctypes.sizeof(ReadOptions)), watch)

    @classmethod
    def load(
        cls,
        file: File,
        *,
        notation: Notation | None = None,
        start: Nonterminal | str | None = None,
        split: Split | None = None,
        ignore_case: bool = False,
        keep_newlines: bool = False,
        skip: Iterable[Skipped] = (),
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Grammar:
        """Reads grammar text, binary protobuf or protobuf JSON from a path or a binary stream.

        Only a grammar from a path can include other files. The path may be a built-in name.

        Args:
            notation: By default, it is worked out from the file.
            start: The nonterminal to start from, in place of the file's.
            split: How a text is cut into pieces, in place of the file's way.
            ignore_case: Let every terminal match in any case.
            keep_newlines: Make line ends pieces, under the split "tokens".
            skip: Terminals to skip, beside the file's. A str in slashes is a pattern here.
        """
        options = _overrides(notation, start, split, ignore_case, keep_newlines, skip)
        grammar, watch = cls.__new__(cls), Watch(limits, cancel)
        if isinstance(file, str | os.PathLike):
            path = os.fsdecode(file)
            try:  # The library opens it, since includes and built-in names depend on the path.
                grammar._make(watch, options, library.intarsia_grammar_load_with, c_string(path))
            except OSError as error:
                if error.errno is not None:  # A time limit is an OSError too.
                    error.filename = path
                raise
        else:
            name, contents = read_whole(file, watch)
            grammar._read(contents, name, options, watch)
        return grammar

    @classmethod
    def from_bytes(
        cls,
        contents: bytes | bytearray | memoryview,
        *,
        name: str = "",
        notation: Notation | None = None,
        start: Nonterminal | str | None = None,
        split: Split | None = None,
        ignore_case: bool = False,
        keep_newlines: bool = False,
        skip: Iterable[Skipped] = (),
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Grammar:
        """As `load`, for a file's contents. `name` stands for the file in messages."""
        options = _overrides(notation, start, split, ignore_case, keep_newlines, skip)
        grammar = cls.__new__(cls)
        grammar._read(bytes(contents), name, options, Watch(limits, cancel))
        return grammar

    @classmethod
    def from_text(
        cls,
        text: str,
        *,
        name: str = "",
        notation: Notation | None = None,
        start: Nonterminal | str | None = None,
        split: Split | None = None,
        ignore_case: bool = False,
        keep_newlines: bool = False,
        skip: Iterable[Skipped] = (),
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Grammar:
        """As `load`, for a text. `name` stands for it in messages."""
        options = _overrides(notation, start, split, ignore_case, keep_newlines, skip)
        grammar = cls.__new__(cls)
        grammar._read(text.encode(), name, options, Watch(limits, cancel))
        return grammar

    @classmethod
    def from_json(
        cls,
        text: str | bytes,
        *,
        name: str = "",
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Grammar:
        """Reads a v1.Grammar as protobuf JSON. Unknown fields are ignored, with a warning."""
        contents = text.encode() if isinstance(text, str) else text
        if not call_for_bytes(library.intarsia_grammar_json, c_string(name), contents):
            raise error_at(GrammarError, name, "this is not a grammar in JSON: expected an object")
        return cls.from_bytes(contents, name=name, limits=limits, cancel=cancel)

    @classmethod
    def from_message(
        cls,
        message: grammar_pb2.Grammar,
        *,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Grammar:
        """Validates a v1.Grammar."""
        return cls.from_bytes(message.SerializeToString(), limits=limits, cancel=cancel)

    def _read(self, contents: bytes, name: str, options: ReadOptions, watch: Watch) -> None:
        read = library.intarsia_grammar_read_with
        self._make(watch, options, read, c_string(name) or None, contents)

    def _make(
        self, watch: Watch, options: ReadOptions, function: Callable[..., int], *inputs: object
    ) -> None:
        grammar, warnings = Buffer(), Buffer()

        def read(limits: bytes) -> None:
            options.limits = limits
            call(function, *inputs, options, grammar, warnings)

        watch.run(read)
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

    @property
    def split(self) -> Split:
        return self._parts.split

    @property
    def ignore_case(self) -> bool:
        return self._parts.ignore_case

    @property
    def keep_newlines(self) -> bool:
        return self._parts.keep_newlines

    @property
    def skip(self) -> tuple[Skipped, ...]:
        return cast(tuple[Skipped, ...], self._parts.skip)

    @property
    def lists(self) -> tuple[str, ...]:
        """The names that `%list` declares, each of which needs its entries before a parse."""
        return tuple(dict.fromkeys(s.list for s in self.to_message().symbols if s.list))

    def to_bytes(self) -> bytes:
        """The serialized v1.Grammar."""
        return self._bytes

    def to_message(self) -> grammar_pb2.Grammar:
        return grammar_pb2.Grammar.FromString(self._bytes)

    def to_json(self, *, limits: Limits | None = None, cancel: Flag | None = None) -> str:
        """Protobuf JSON, with the fields' own names."""
        return self._write(_NOTATION_JSON, limits, cancel)

    def to_text(self, *, limits: Limits | None = None, cancel: Flag | None = None) -> str:
        """Grammar text that reads back as this grammar."""
        return self._write(_NOTATION_TEXT, limits, cancel)

    def to_cfg(self, *, limits: Limits | None = None, cancel: Flag | None = None) -> str:
        """A context-free grammar for the same language, as NLTK reads it.

        Raises:
            UnsupportedError: Unless this is context-free or an insertion system of weight (l,1,1).
        """
        return self._write(_NOTATION_CFG, limits, cancel)

    def _write(self, notation: int, limits: Limits | None, cancel: Flag | None) -> str:
        write = library.intarsia_grammar_write_with
        work = partial(call_for_bytes, write, self._bytes, notation)
        return run(work, limits, cancel).decode()

    def check(
        self, *, host: Host | None = None, limits: Limits | None = None, cancel: Flag | None = None
    ) -> Report:
        """The grammar's class, size and faults, and which backends take it."""
        inputs = (host or Host())._open().handle, self._bytes
        work = partial(call_for_bytes, library.intarsia_grammar_check_with, *inputs)
        return report_from(report_pb2.GrammarReport.FromString(run(work, limits, cancel)))

    def generate(
        self,
        count: int | None = None,
        *,
        max_length: int | None = None,
        seed: int | None = None,
        lists: Lists | None = None,
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> Generated:
        """Lists sentences of the language, shortest first and without repeats.

        Args:
            count: Give no more sentences than this; 20 if there is no `max_length` either.
            max_length: Give no sentence of more tokens than this.
            seed: Draw at random from this seed instead; sentences may then repeat.
            lists: The entries to draw on, as for `Parser.bind`.
            limits: For the whole call. Reaching one keeps the sentences found so far.
            cancel: Once it is set, the work stops as at a limit.
        """
        options = generate_pb2.GenerateOptions(count=count, max_length=max_length, seed=seed)
        entries = built(lists or {})
        inputs = self._bytes, options.SerializeToString(), *bindings_of(entries)
        work = partial(call_for_bytes, library.intarsia_grammar_generate_with, *inputs)
        return generated_from(generate_pb2.Generated.FromString(run(work, limits, cancel)))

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


def _listed(skip: Iterable[Skipped]) -> tuple[Skipped, ...]:
    if isinstance(skip, Skipped):
        raise TypeError("expected many terminals to skip and got one; put it in a list")
    return tuple(skip)


def _spelt(terminal: Skipped) -> str:
    """The terminal as intarsia_read_options.skip takes it."""
    match terminal:
        case Pattern():
            return str(replace(terminal, written=""))
        case Caseless(text):
            return f'"{text}"i' if "'" in text else f"'{text}'i"
        case str():
            return terminal
    raise TypeError(f"only a str, a Pattern or a Caseless can be skipped, not {terminal!r}")


def _overrides(
    notation: object,
    start: object,
    split: object,
    ignore_case: bool,
    keep_newlines: bool,
    skip: Iterable[Skipped],
) -> ReadOptions:
    names = (None if name is None else c_string(str(name)) for name in (notation, start, split))
    skipped = [c_string(_spelt(terminal)) for terminal in _listed(skip)]
    return ReadOptions(
        ctypes.sizeof(ReadOptions),
        *names,
        ignore_case=ignore_case,
        skip=(ctypes.c_char_p * len(skipped))(*skipped),
        skip_count=len(skipped),
        keep_newlines=keep_newlines,
    )


def _rewritten_by(first: Rule) -> Nonterminal:
    for symbol in first.replaced:
        if isinstance(symbol, Nonterminal):
            return symbol
    raise GrammarError(
        "the first rule rewrites no Nonterminal, since a str is a terminal; "
        "use intarsia.nonterminals, or give the axioms of an insertion system"
    )


def _nonterminal_named(name: str, rules: Iterable[Rule]) -> Nonterminal:
    """A name alone does not say whether its nonterminal is hidden, so the rules are asked."""
    hidden = Nonterminal(name, hidden=True)
    return hidden if any(hidden in rule.replaced for rule in rules) else Nonterminal(name)


@dataclass(frozen=True)
class Induced:
    """An insertion system read off a treebank, and why each tree that was left out was."""

    grammar: Grammar
    trees_used: int
    skipped: tuple[Diagnostic, ...]


def induce(
    treebank: File,
    *,
    column: Column,
    smooth: bool = False,
    limits: Limits | None = None,
    cancel: Flag | None = None,
) -> Induced:
    """Reads a weighted insertion system, over one column's tokens, off a CoNLL-U file.

    Args:
        smooth: Accept unseen orders too. The best tree's `log_weight` then scores a sentence.

    Raises:
        StoppedError: At one of the `limits`, or once `cancel` is set.
    """
    number, watch = one_of("column", column, COLUMNS), Watch(limits, cancel)
    name, contents = read_whole(treebank, watch)

    def work(native_limits: bytes) -> bytes:
        options = InduceOptions(ctypes.sizeof(InduceOptions), native_limits, number, smooth)
        inputs = c_string(name) or None, contents, options
        return call_for_bytes(library.intarsia_grammar_induce_with, *inputs)

    message = induce_pb2.Induced.FromString(watch.run(work))
    grammar = Grammar.__new__(Grammar)
    grammar._bytes, grammar.warnings = message.grammar.SerializeToString(), ()
    return Induced(grammar, message.trees_used, tuple(map(diagnostic_from, message.skipped)))
