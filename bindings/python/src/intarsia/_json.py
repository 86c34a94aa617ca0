"""Grammars as protobuf JSON, which the library leaves to its clients."""

from __future__ import annotations

import json

from google.protobuf import json_format

from intarsia._errors import Diagnostic, GrammarError
from intarsia._native import Bytes, c_string, call_for_bytes, library
from intarsia._text import diagnostic_at
from intarsia.v1 import grammar_pb2


def json_in(contents: bytes, name: str) -> bytes:
    """A grammar file's JSON in UTF-8, or nothing if it holds something else."""
    return call_for_bytes(library.intarsia_grammar_json, c_string(name) or None, Bytes(contents))


def read_json(text: str | bytes, name: str) -> tuple[grammar_pb2.Grammar, list[Diagnostic]]:
    """Warns of an unknown field, which may be a later release's or may be a misspelling."""
    try:
        fields = json.loads(text)
        if not isinstance(fields, dict):
            raise _error(name, "expected an object")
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
