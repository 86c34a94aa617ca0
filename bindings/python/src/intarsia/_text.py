"""Text as the library compares it and shows it."""

from __future__ import annotations

from intarsia._errors import Diagnostic, Error
from intarsia._native import call_for_bytes, library


def normalize(text: str) -> str:
    """NFC by the library's tables, whose version of Unicode need not be Python's."""
    if text.isascii():
        return text
    return call_for_bytes(library.intarsia_text_normalize, text.encode()).decode()


def escape(text: str) -> str:
    """The text made safe for a terminal. It may be a file's name that is not UTF-8."""
    raw = text.encode(errors="surrogateescape")
    return call_for_bytes(library.intarsia_text_escape, raw).decode()


def diagnostic_at(file: str, severity: str, message: str, line: int | None = None) -> Diagnostic:
    """A diagnostic in the library's own form."""
    file, message = escape(file), escape(message)
    place = ":".join(str(part) for part in (file or (line and "<input>"), line) if part)
    text = ": ".join(filter(None, (place, severity, message)))
    return Diagnostic(message, text, file or None, line)


def error_at(kind: type[Error], file: str, message: str, line: int | None = None) -> Error:
    fault = diagnostic_at(file, "error", message, line)
    return kind(fault.text, [fault])
