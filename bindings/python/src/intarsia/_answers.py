"""The parts of a result, as plain values."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from intarsia._errors import Reason, UndecidedError
from intarsia._rejection import Rejection, RejectionKind  # noqa: F401 (older pickles look here)
from intarsia._sentences import Reading, reading_from, reading_message
from intarsia.v1 import result_pb2


class Verdict(Enum):
    """Whether a sentence is in the language. `str` gives the name in lower case.

    UNDECIDED is neither true nor false, so a limit is never mistaken for a rejection: testing it
    raises `UndecidedError`.
    """

    ACCEPTED = result_pb2.VERDICT_ACCEPTED
    REJECTED = result_pb2.VERDICT_REJECTED
    UNDECIDED = result_pb2.VERDICT_UNDECIDED

    def __init__(self, _: int) -> None:
        self._word = self._name_.lower()

    def __str__(self) -> str:
        return self._word

    def __bool__(self) -> bool:
        if self._word == "undecided":
            raise UndecidedError("the verdict is undecided; compare it with Verdict.ACCEPTED")
        return self._word == "accepted"


class Step(NamedTuple):
    """One rewriting: a rule's index, and where its left side, context included, begins."""

    rule: int
    position: int


@dataclass(frozen=True)
class Derivation:
    """A start form, and the rewritings that turn it into the sentence.

    Attributes:
        axiom: The axiom's index, or 0 for a start symbol.
        log_weight: The natural logarithm of the product of the weights, if `best` was asked for.
        readings: Those that it takes, in order. Empty if each token is the terminal of its name.
    """

    steps: tuple[Step, ...]
    axiom: int = 0
    log_weight: float | None = None
    readings: tuple[Reading, ...] = ()


def derivation_from(message: result_pb2.Derivation) -> Derivation:
    return Derivation(
        tuple(Step(step.rule, step.position) for step in message.steps),
        message.axiom,
        message.log_weight if message.HasField("log_weight") else None,
        tuple(map(reading_from, message.readings)),
    )


def derivation_message(derivation: Derivation) -> result_pb2.Derivation:
    return result_pb2.Derivation(
        axiom=derivation.axiom,
        steps=(result_pb2.Step(rule=rule, position=at) for rule, at in derivation.steps),
        readings=map(reading_message, derivation.readings),
    )


class ChartKind(Enum):
    """What a chart's edges stand for: filled cells, symbols over tokens, or steps along a form."""

    GRAPH = result_pb2.CHART_KIND_UNSPECIFIED
    GAP_TABLE = result_pb2.CHART_KIND_GAP_TABLE
    SPANS = result_pb2.CHART_KIND_SPANS
    FORMS = result_pb2.CHART_KIND_FORMS


class Edge(NamedTuple):
    """An edge of a chart, between vertices that are numbered from 0."""

    source: int
    target: int
    label: str


@dataclass(frozen=True)
class Chart:
    """A backend's working table, as a graph."""

    kind: ChartKind
    vertex_count: int
    edges: tuple[Edge, ...]


class Extra(Enum):
    """The things beyond a verdict that a parse can work out."""

    COUNT = result_pb2.EXTRA_COUNT
    DERIVATIONS = result_pb2.EXTRA_DERIVATIONS
    BEST = result_pb2.EXTRA_BEST
    CHART = result_pb2.EXTRA_CHART
    EXPLANATION = result_pb2.EXTRA_EXPLANATION


@dataclass(frozen=True)
class Omission:
    """An extra that was asked for and is missing or incomplete. The verdict holds regardless."""

    extra: Extra
    reason: Reason
    detail: str


@dataclass(frozen=True)
class Rendering:
    """A sentence's result as text, which `str` gives too.

    Attributes:
        reason: Why the sentence is undecided or, beside a verdict, why the text lacks something.
    """

    text: str
    verdict: Verdict
    reason: Reason | None

    def __str__(self) -> str:
        return self.text.rstrip("\n")
