"""The parts of a result, as plain values."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from intarsia._errors import UndecidedError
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


class Reason(Enum):
    """Why work ended early."""

    UNKNOWN_TOKEN = result_pb2.REASON_UNKNOWN_TOKEN
    TIME_LIMIT = result_pb2.REASON_TIME_LIMIT
    MEMORY_LIMIT = result_pb2.REASON_MEMORY_LIMIT
    CANCELLED = result_pb2.REASON_CANCELLED
    INPUT_LIMIT = result_pb2.REASON_INPUT_LIMIT
    UNSUPPORTED = result_pb2.REASON_UNSUPPORTED
    UNDECIDABLE = result_pb2.REASON_UNDECIDABLE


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
    """

    steps: tuple[Step, ...]
    axiom: int = 0
    log_weight: float | None = None


class RejectionKind(Enum):
    """How much an explanation knows."""

    UNKNOWN = result_pb2.REJECTION_KIND_UNSPECIFIED
    EXACT = result_pb2.REJECTION_KIND_EXACT
    EVEN_WITHOUT_CONTEXTS = result_pb2.REJECTION_KIND_EVEN_WITHOUT_CONTEXTS
    CONTEXTS = result_pb2.REJECTION_KIND_CONTEXTS


@dataclass(frozen=True)
class Rejection:
    """Why a sentence is rejected.

    Attributes:
        position: The index in `Result.tokens` of the first token at which no sentence can go on;
            their number if the sentence ends too soon; None if only contexts are at fault.
        expected: The tokens that could stand there, sorted.
        end_expected: Whether the sentence could end there.
        rule: The index of a rule whose context is at fault, where one can be named.
    """

    kind: RejectionKind
    position: int | None
    expected: tuple[str, ...]
    end_expected: bool
    rule: int | None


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
