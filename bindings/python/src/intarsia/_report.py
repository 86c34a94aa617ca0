"""What can be said of a grammar without a sentence."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import TypeAlias, overload

from intarsia._errors import Diagnostic, Reason, diagnostic_from
from intarsia.v1 import generate_pb2, report_pb2

Tokens: TypeAlias = tuple[str, ...]


class GrammarClass(Enum):
    """The narrowest class that a grammar belongs to."""

    SIMPLE_INSERTION = report_pb2.GRAMMAR_CLASS_SIMPLE_INSERTION
    INSERTION = report_pb2.GRAMMAR_CLASS_INSERTION
    CONTEXT_FREE = report_pb2.GRAMMAR_CLASS_CONTEXT_FREE
    CONTEXT_SENSITIVE = report_pb2.GRAMMAR_CLASS_CONTEXT_SENSITIVE
    NONCONTRACTING = report_pb2.GRAMMAR_CLASS_NONCONTRACTING
    UNRESTRICTED = report_pb2.GRAMMAR_CLASS_UNRESTRICTED


@dataclass(frozen=True)
class Report:
    """A grammar's class, size and faults, and which backends take it.

    Attributes:
        description: The class, weight and acyclicity in words.
        weight: For an insertion system, (l, m, m'): its longest insertion and contexts.
        acyclic: For a context-free or context-sensitive grammar, whether it is acyclic.
        chosen: The backend that is picked when none is named, if there is one.
        backends: Those that take the grammar, in order of choice.
        refusals: Why each of the others does not.
        warnings: Likely mistakes and dead parts, in order of place.
        settings: How text is read, in words; empty if all is as by default.
    """

    grammar_class: GrammarClass
    description: str
    weight: tuple[int, int, int] | None
    acyclic: bool | None
    rule_count: int
    axiom_count: int
    terminal_count: int
    nonterminal_count: int
    chosen: str | None
    backends: tuple[str, ...]
    refusals: Mapping[str, Diagnostic]
    warnings: tuple[Diagnostic, ...]
    settings: str = ""


def report_from(message: report_pb2.GrammarReport) -> Report:
    fits = message.backends
    weight = message.weight.inserted, message.weight.left_context, message.weight.right_context
    refusals = {f.backend: diagnostic_from(f.refusal) for f in fits if f.HasField("refusal")}
    return Report(
        grammar_class=GrammarClass(message.grammar_class),
        description=message.description,
        weight=weight if message.HasField("weight") else None,
        acyclic=message.acyclic if message.HasField("acyclic") else None,
        rule_count=message.rule_count,
        axiom_count=message.axiom_count,
        terminal_count=message.terminal_count,
        nonterminal_count=message.nonterminal_count,
        chosen=next((fit.backend for fit in fits if fit.chosen), None),
        backends=tuple(fit.backend for fit in fits if fit.backend not in refusals),
        refusals=refusals,
        warnings=tuple(map(diagnostic_from, message.warnings)),
        settings=message.settings,
    )


class Ending(Enum):
    """Why generating ended: the language ran out, a bound was reached, or a limit stopped it."""

    EXHAUSTED = generate_pb2.ENDING_EXHAUSTED
    MAX_LENGTH = generate_pb2.ENDING_MAX_LENGTH
    COUNT = generate_pb2.ENDING_COUNT
    STOPPED = generate_pb2.ENDING_STOPPED


@dataclass(frozen=True)
class Generated(Sequence[Tokens]):
    """Sentences of a language, each as its tokens, and why there are no more.

    Attributes:
        reason: The limit that stopped the work, if one did.
        detail: The ending in words.
        texts: Each sentence as a text that parses, with any line ends that it needs.
    """

    sentences: tuple[Tokens, ...]
    ending: Ending
    reason: Reason | None
    detail: str
    texts: tuple[str, ...] = field(default=(), compare=False, repr=False)

    @overload
    def __getitem__(self, index: int) -> Tokens: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Tokens]: ...
    def __getitem__(self, index: int | slice) -> Tokens | Sequence[Tokens]:
        return self.sentences[index]

    def __len__(self) -> int:
        return len(self.sentences)


def generated_from(message: generate_pb2.Generated) -> Generated:
    return Generated(
        tuple(tuple(sentence.tokens) for sentence in message.sentences),
        Ending(message.ending),
        Reason(message.reason) if message.reason else None,
        message.detail,
        tuple(sentence.text or " ".join(sentence.tokens) for sentence in message.sentences),
    )
