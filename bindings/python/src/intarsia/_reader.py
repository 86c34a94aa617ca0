"""Sentence files, read by the library as their bytes arrive."""

from __future__ import annotations

import ctypes
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, repeat
from typing import Literal, TypeAlias

from intarsia import _native
from intarsia._errors import ArgumentError, InputError, diagnostics_from, one_of
from intarsia._files import File, name_of, opened, pieces_of
from intarsia._handle import Handle
from intarsia._native import Buffer, View, c_string, call, library
from intarsia._sentences import SPLIT_BY_GRAMMAR, SPLIT_NUL, SPLIT_TAGGED, Sentence, reading_from
from intarsia._text import diagnostic_at, error_at
from intarsia.v1 import generate_pb2

Column: TypeAlias = Literal["form", "lemma", "upos", "xpos"]
Input: TypeAlias = Literal["lines", "whole", "tagged", "json"]

COLUMNS = {"form": 1, "lemma": 2, "upos": 3, "xpos": 4}
_INPUTS = dict.fromkeys(("lines", "whole", "tagged", "json"))
# A stream such as `gzip.open` gives has the name of the compressed file.
_TREEBANK_NAME = re.compile(r"\.conllu(\.(gz|bz2|xz|zst))?$", re.IGNORECASE)


@dataclass(frozen=True)
class ReadBatch:
    """A reader's batch, which lasts until the next is asked for. As an index it is its address."""

    native: _native.Batch
    file: str
    owner: object

    def __index__(self) -> int:
        return ctypes.addressof(self.native)

    def rows(self) -> Iterator[tuple[str, str | None, int]]:
        """Each sentence, with its id and its line."""
        batch, count = self.native, self.native.count
        ids = map(View.copy, batch.ids[:count]) if batch.ids else [b""] * count
        rows = zip(map(View.copy, batch.sentences[:count]), ids, batch.lines[:count], strict=True)
        return ((text.decode(), name.decode() or None, line) for text, name, line in rows)


def _new_reader(name: str, column: Column | None, input: Input | None, split: int) -> Handle:
    if input is not None:
        one_of("input", input, _INPUTS)
        if column is not None:
            raise ArgumentError(f"a column is for CoNLL-U, and does not go with input={input!r}")
    free = library.intarsia_reader_free
    if input == "whole":
        return Handle(library.intarsia_reader_new_whole, free, c_string(name), split)
    number = 0 if column is None else one_of("column", column, COLUMNS)
    split = SPLIT_TAGGED if input == "tagged" else split
    return Handle(library.intarsia_reader_new, free, c_string(name), number, split)


def _note(file: str, message: str) -> None:
    """Warns the caller of the function that reads from `batches_in`."""
    warnings.warn(diagnostic_at(file, "note", message).text, stacklevel=4)


def batches_in(
    file: File, column: Column | None, input: Input | None, split: int
) -> Iterator[ReadBatch]:
    """The sentences of a file as they arrive. Lines of JSON come as they are."""
    with opened(file) as stream:
        name = name_of(stream)
        if (column, input, split) == (None, None, SPLIT_BY_GRAMMAR) and _TREEBANK_NAME.search(name):
            column = "form"
            _note(name, "read as CoNLL-U with column='form'; for tags, give 'upos' or 'xpos'")
        reader = _new_reader(name, column, input, split)
        # An empty piece marks the end, and is repeated until the reader has no sentence left.
        for piece in chain(pieces_of(stream), repeat(b"")):
            pointer = ctypes.POINTER(_native.Batch)()
            call(library.intarsia_reader_feed, reader, piece, pointer)
            if input is None and library.intarsia_reader_conllu_line(reader):
                _note(name, "this looks like CoNLL-U, and is read by lines; give it a column")
            if pointer.contents.count:
                yield ReadBatch(pointer.contents, name, (reader, piece))
            elif not piece:
                return


def _from_json(text: str, file: str, line: int, warn: bool) -> tuple[Sentence, bool]:
    """Also gives whether it has warned of an unknown field."""
    made, notes = Buffer(), Buffer()
    try:
        call(library.intarsia_sentence_from_json, text.encode(), made, notes if warn else None)
    except InputError as error:
        raise error_at(InputError, file, error.diagnostics[0].message, line) from None
    unknown = diagnostics_from(notes.copy()) if warn else ()
    for note in unknown:
        warnings.warn(diagnostic_at(file, "warning", note.message, line).text, stacklevel=3)
    return _sentence_from(generate_pb2.Sentence.FromString(made.copy()), line), bool(unknown)


def _sentence_from(message: generate_pb2.Sentence, line: int) -> Sentence:
    readings = tuple(map(reading_from, message.readings))
    if not message.tokens:
        return Sentence(message.text, line=line, readings=readings)
    return Sentence(tuple(message.tokens), line=line, readings=readings, text=message.text or None)


def read_sentences(
    file: File, *, column: Column | None = None, input: Input | None = None
) -> Iterator[Sentence]:
    """Reads a file in any supported encoding, as it is needed.

    Args:
        file: A path, or a stream open in binary mode.
        column: The field of a CoNLL-U file that serves as the token; by default, for a file whose
            name ends in `.conllu`, "form".
        input: What a sentence is in any other file: each of its "lines" that is not blank (the
            default), the "whole" file, a line of "tagged" words, or a line of "json".

    Raises:
        InputError: At a malformed line, after the sentences before it.
    """
    has_warned = False
    for batch in batches_in(file, column, input, SPLIT_BY_GRAMMAR):
        for text, name, line in batch.rows():
            if input == "json":
                sentence, warns = _from_json(text, batch.file, line, not has_warned)
                has_warned |= warns
                yield sentence
            elif batch.native.split == SPLIT_NUL:
                yield Sentence(tuple(text.split("\0")[:-1]), name, line)
            else:
                yield Sentence(text, name, line, tagged=input == "tagged")
