"""Grammars as protobuf JSON, which the library leaves to its clients."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from google.protobuf import json_format

from intarsia._errors import Diagnostic, GrammarError
from intarsia._limits import Watch
from intarsia._native import Bytes, c_string, call_for_bytes, library
from intarsia._text import diagnostic_at
from intarsia.v1 import grammar_pb2

# What Python's objects take for each bracket of the JSON, and for each of its bytes.
_BYTES_PER_CONTAINER = 200
_BYTES_PER_BYTE = 4


class _WatchedList(list[Any]):
    """Lets a limit stop protobuf's slow walk over a long list."""

    def __init__(self, items: list[Any], watch: Watch) -> None:
        super().__init__(items)
        self._watch = watch

    def __iter__(self) -> Iterator[Any]:
        return self._watch.over(super().__iter__())


def json_in(contents: bytes, name: str) -> bytes:
    """A grammar file's JSON in UTF-8, or nothing if it holds something else."""
    return call_for_bytes(library.intarsia_grammar_json, c_string(name) or None, Bytes(contents))


def read_json(text: bytes, name: str, watch: Watch) -> tuple[grammar_pb2.Grammar, list[Diagnostic]]:
    """Warns of an unknown field, which may be a later release's or may be a misspelling."""
    containers = text.count(b"{") + text.count(b"[")
    watch.check(_BYTES_PER_CONTAINER * containers + _BYTES_PER_BYTE * len(text))
    try:
        fields = json.loads(text)
        if not isinstance(fields, dict):
            raise _error(name, "expected an object")
        fields |= {k: _WatchedList(v, watch) for k, v in fields.items() if isinstance(v, list)}
        try:
            return json_format.ParseDict(fields, grammar_pb2.Grammar()), []
        except json_format.ParseError as unknown:
            grammar = grammar_pb2.Grammar()
            json_format.ParseDict(fields, grammar, ignore_unknown_fields=True)
            cause = str(unknown).partition("\n")[0]
            return grammar, [diagnostic_at(name, "warning", f"unknown fields are ignored: {cause}")]
    except json.JSONDecodeError as error:
        raise _error(name, error.msg, error.lineno, error.colno) from None
    except (json_format.ParseError, ValueError, RecursionError) as error:
        raise _error(name, str(error)) from None


def write_json(grammar: grammar_pb2.Grammar) -> str:
    fields = json_format.MessageToDict(grammar, preserving_proto_field_name=True)
    return json.dumps(fields, indent=2, ensure_ascii=False)


def _error(name: str, cause: str, *place: int) -> GrammarError:
    fault = diagnostic_at(name, "error", f"this is not a grammar in protobuf JSON: {cause}", *place)
    return GrammarError(fault.text, [fault])
