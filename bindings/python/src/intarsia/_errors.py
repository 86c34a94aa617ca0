"""Diagnostics, and the exceptions that carry them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, TypeVar

from intarsia._rejection import Rejection, rejection_in
from intarsia.v1 import diagnostic_pb2, result_pb2

T = TypeVar("T")
Name = TypeVar("Name", bound=str)


class Reason(Enum):
    """Why work ended early."""

    UNKNOWN_TOKEN = result_pb2.REASON_UNKNOWN_TOKEN
    TIME_LIMIT = result_pb2.REASON_TIME_LIMIT
    MEMORY_LIMIT = result_pb2.REASON_MEMORY_LIMIT
    CANCELLED = result_pb2.REASON_CANCELLED
    INPUT_LIMIT = result_pb2.REASON_INPUT_LIMIT
    UNSUPPORTED = result_pb2.REASON_UNSUPPORTED
    UNDECIDABLE = result_pb2.REASON_UNDECIDABLE
    VALUE_LIMIT = result_pb2.REASON_VALUE_LIMIT
    GUARD_LIMIT = result_pb2.REASON_GUARD_LIMIT


@dataclass(frozen=True)
class Diagnostic:
    """One thing that is wrong. Lines and columns count from 1; `str` gives the printable line.

    The `code` of a warning, such as "undefined_name", stays the same when its words change.
    """

    message: str
    text: str
    file: str | None = None
    line: int | None = None
    column: int | None = None
    code: str | None = field(default=None, compare=False)  # Older pickles have none.

    def __str__(self) -> str:
        return self.text


def diagnostic_from(message: diagnostic_pb2.Diagnostic) -> Diagnostic:
    code = diagnostic_pb2.Code.Name(message.code).removeprefix("CODE_").lower()
    return Diagnostic(
        message.message,
        message.text,
        message.file or None,
        message.line or None,
        message.column or None,
        code if message.code else None,
    )


def diagnostics_from(serialized: bytes) -> tuple[Diagnostic, ...]:
    message = diagnostic_pb2.Diagnostics.FromString(serialized)
    return tuple(map(diagnostic_from, message.diagnostics))


class Error(Exception):
    """The base of this package's exceptions.

    `diagnostics` holds every cause; `file`, `line` and `column` are the place of the first.
    """

    __module__ = "intarsia"

    def __init_subclass__(cls) -> None:
        if cls.__module__ == __name__:
            cls.__module__ = "intarsia"  # A traceback gives the name to catch it by.

    def __init__(self, text: str, diagnostics: Iterable[Diagnostic] = ()) -> None:
        super().__init__(text)
        self.diagnostics = tuple(diagnostics)
        first = self.diagnostics[0] if self.diagnostics else Diagnostic(text, text)
        self.file = first.file
        self.line = first.line
        self.column = first.column


class ArgumentError(Error, ValueError):
    """A value is out of range."""


class GrammarError(Error, ValueError):
    """A grammar has a mistake in it. A wrong type in an expression shows only when it runs."""


class InputError(Error, ValueError):
    """A sentence, a sentence file, a list, a treebank or a message is malformed."""


class RejectedError(Error, ValueError):
    """A sentence has no tree. `line` and `column` are the place in its text, if there is one."""

    rejection: Rejection | None = None


class DerivationError(Error, ValueError):
    """A derivation does not replay."""


class PluginError(Error):
    """A plugin does not load, or misbehaves."""


class UnknownBackendError(Error, LookupError):
    """No backend has that name."""


class UnsupportedError(Error):
    """A sound grammar is outside the class that is needed."""


class TooLargeError(Error, ValueError):
    """An input is past one of the library's stated limits."""


class OutOfMemoryError(Error, MemoryError):
    """The system refused memory."""


class StoppedError(Error):
    """The work reached a limit, or was cancelled. `reason` says which."""

    reason: Reason | None = None


class UndecidedError(StoppedError):
    """The work on a sentence stopped, and the call has no way to return "undecided".

    Attributes:
        stopped_at: For a search, the index in the text before which every match was found.
        matches: For a search, those matches.
    """

    stopped_at: int | None = None
    matches: tuple[Any, ...] = ()


class TimeLimitError(UndecidedError, TimeoutError):
    """Stands for `StoppedError` or `UndecidedError` at the time limit, as a `TimeoutError`."""


class ClosedError(Error, ValueError):
    """A parser or a host was used after `close`."""


# The exception for each intarsia_status that needs nothing but a text and diagnostics.
ERROR_OF_STATUS: dict[int, type[Error]] = {
    1: ArgumentError,
    2: GrammarError,
    3: InputError,
    4: InputError,
    5: DerivationError,
    6: PluginError,
    7: UnknownBackendError,
    8: UnsupportedError,
    9: TooLargeError,
    11: OutOfMemoryError,
}


def stopped(
    reason: Reason,
    text: str,
    diagnostics: Iterable[Diagnostic] = (),
    kind: type[StoppedError] = StoppedError,
) -> StoppedError:
    error = (TimeLimitError if reason is Reason.TIME_LIMIT else kind)(text, diagnostics)
    error.reason = reason
    return error


def undecided(reason: Reason, what: str, detail: str | None = None) -> StoppedError:
    cause = detail or reason.name.lower().replace("_", " ")
    return stopped(reason, f"{what}: {cause}", kind=UndecidedError)


def rejected(text: str, result: bytes) -> RejectedError:
    """Its place is within the sentence, where the library's diagnostic has that in the file."""
    why = rejection_in(result_pb2.Result.FromString(result))
    line, column = (None, None) if why is None else (why.line, why.column)
    error = RejectedError(text, [Diagnostic(text, text, None, line, column)])
    error.rejection = why
    return error


def unranked(text: str) -> UnsupportedError:
    """For a backend that cannot tell which tree is the best."""
    return UnsupportedError(f"{text} (for any tree, give best=False)")


def one_of(what: str, name: Name, choices: Mapping[Name, T]) -> T:
    """The value of an argument that is one of a few names."""
    if name not in choices:
        raise ArgumentError(f"there is no {what} {name!r}; use one of {', '.join(choices)}")
    return choices[name]
