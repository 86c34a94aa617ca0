"""Why a sentence is rejected, which both a result and an exception tell."""

from dataclasses import dataclass, field
from enum import Enum

from intarsia.v1 import result_pb2


class RejectionKind(Enum):
    """How much an explanation knows."""

    UNKNOWN = result_pb2.REJECTION_KIND_UNSPECIFIED
    EXACT = result_pb2.REJECTION_KIND_EXACT
    EVEN_WITHOUT_CONTEXTS = result_pb2.REJECTION_KIND_EVEN_WITHOUT_CONTEXTS
    CONTEXTS = result_pb2.REJECTION_KIND_CONTEXTS
    GUARD = result_pb2.REJECTION_KIND_GUARD


@dataclass(frozen=True)
class Rejection:
    """Why a sentence is rejected.

    Attributes:
        position: The index in `Result.tokens` of the first token at which no sentence can go on;
            their number if the sentence ends too soon; None if only contexts are at fault. For a
            guard, it is where the guard's node begins in the best parse.
        expected: The plain terminals that could stand there, sorted.
        end_expected: Whether the sentence could end there.
        rule: The index of a rule whose context or guard is at fault, where one can be named.
        expected_patterns: The patterns that could stand there, as they are written, sorted.
        offset: The index in `Result.text` at the position, where there are both.
        line: The line there, from 1, within that text.
        column: The column there, in characters from 1.
        expected_names: A pattern and a name, for each rule whose whole right side is one of
            `expected_patterns` and that may begin there.
    """

    kind: RejectionKind
    position: int | None
    expected: tuple[str, ...]
    end_expected: bool
    rule: int | None
    expected_patterns: tuple[str, ...] = ()
    # These follow from `position`, so equality ignores them.
    offset: int | None = field(default=None, compare=False)
    line: int | None = field(default=None, compare=False)
    column: int | None = field(default=None, compare=False)
    expected_names: tuple[tuple[str, str], ...] = field(default=(), compare=False)


def rejection_in(result: result_pb2.Result) -> Rejection | None:
    if not result.HasField("rejection"):
        return None
    why = result.rejection
    return Rejection(
        RejectionKind(why.kind),
        why.position if why.HasField("position") else None,
        tuple(why.expected),
        why.end_expected,
        why.rule if why.HasField("rule") else None,
        tuple(why.expected_patterns),
        len(result.text.encode()[: why.offset].decode()) if why.HasField("offset") else None,
        why.line or None,
        why.column or None,
        tuple((named.pattern, named.name) for named in why.expected_names),
    )
