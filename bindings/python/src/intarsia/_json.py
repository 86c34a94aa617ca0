"""Grammars as protobuf JSON, which the library leaves to its clients."""

from __future__ import annotations

import json
import re

from google.protobuf import json_format

from intarsia._errors import Diagnostic, GrammarError, diagnostic_at
from intarsia.v1 import grammar_pb2

# An opening brace, after any byte-order mark, in UTF-8 or UTF-16. No grammar text begins so.
_START = re.compile(rb"(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*\{")


def is_json(contents: bytes) -> bool:
    return _START.match(contents) is not None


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
