"""Diagnostics, and the exceptions that carry them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from intarsia.v1 import diagnostic_pb2


@dataclass(frozen=True)
class Diagnostic:
    """One thing that is wrong. Lines and columns count from 1; `str` gives the printable line."""

    message: str
    text: str
    file: str | None = None
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return self.text


def diagnostic_from(message: diagnostic_pb2.Diagnostic) -> Diagnostic:
    return Diagnostic(
        message.message,
        message.text,
        message.file or None,
        message.line or None,
        message.column or None,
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
    """A grammar has a mistake in it."""


class InputError(Error, ValueError):
    """A sentence, a sentence file, a treebank or a message is malformed."""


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


class UndecidedError(Error):
    """A limit stopped the work, and the call has no way to return "undecided"."""


class ClosedError(Error, ValueError):
    """A parser or a host was used after `close`."""


# By intarsia_status. The library is never asked to open a file, so no status stands for OSError.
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
