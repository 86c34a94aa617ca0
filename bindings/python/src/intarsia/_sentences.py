"""Sentences, from Python values or from files, as the batches that the library takes."""

from __future__ import annotations

import ctypes
from array import array
from collections.abc import Iterable, Iterator, Sequence, Sized
from dataclasses import dataclass
from itertools import accumulate, chain, groupby, islice, repeat
from typing import Any, Literal, TypeAlias

from intarsia._errors import ArgumentError, InputError
from intarsia._files import File, name_of, opened, pieces_of
from intarsia._native import Batch, Bytes, Handle, View, c_string, call, library

SPLIT_WORDS, SPLIT_CHARACTERS, SPLIT_NUL = range(3)

Column: TypeAlias = Literal["form", "lemma", "upos", "xpos"]

_COLUMNS = {"form": 1, "lemma": 2, "upos": 3, "xpos": 4}
_WORD = "L"  # As wide as a pointer and a size_t, on every Linux.


@dataclass(frozen=True)
class Sentence:
    """A text or its tokens, with the name and the line that its result will carry."""

    content: str | Sequence[str]
    id: str | None = None
    line: int | None = None


# A text for the library to split, its tokens, or either with its place.
AnySentence: TypeAlias = str | Iterable[str] | Sentence


def _views(pieces: list[bytes]) -> tuple[array[int], bytes]:
    """An array of intarsia_view, and the bytes that they point into.

    A batch is laid out with no Python code run for each sentence, which would cost more than
    parsing it does.
    """
    joined = b"".join(pieces)
    lengths = list(map(len, pieces))
    address = ctypes.c_void_p.from_buffer(ctypes.c_char_p(joined)).value
    views = array(_WORD, [0, 0]) * len(pieces)
    views[0::2] = array(_WORD, list(accumulate(lengths[:-1], initial=address)))
    views[1::2] = array(_WORD, lengths)
    return views, joined


def _plain_batch(contents: list[Any], split: int) -> Batch:
    """For contents that are all texts or all sequences of tokens."""
    if isinstance(contents[0], str):
        views, joined = _views(list(map(str.encode, contents)))
    elif isinstance(contents[0], bytes | bytearray):
        raise TypeError("a sentence is a str or a sequence of str; decode the bytes first")
    else:
        split = SPLIT_NUL
        if not isinstance(contents[0], Sized):  # Such as generators, which are spent in one pass.
            contents = list(map(tuple, contents))
        views, joined = _views(["\0".join([*tokens, ""]).encode() for tokens in contents])
        if joined.count(0) != sum(map(len, contents)):
            raise InputError("a token holds a NUL character; remove or replace it")
    batch = Batch(ctypes.sizeof(Batch), views.buffer_info()[0], len(contents), split=split)
    batch.owner = views, joined
    return batch


def _placed_batch(sentences: list[Sentence], split: int) -> Batch:
    batch = _plain_batch([sentence.content for sentence in sentences], split)
    ids, joined = _views([(sentence.id or "").encode() for sentence in sentences])
    lines = array("Q", [sentence.line or 0 for sentence in sentences])
    batch.ids = ids.buffer_info()[0]
    batch.lines = lines.buffer_info()[0]
    batch.owner = batch.owner, ids, joined, lines
    return batch


def batch_of_one(sentence: AnySentence, split: int) -> Batch:
    if isinstance(sentence, Sentence):
        return _placed_batch([sentence], split)
    return _plain_batch([sentence], split)


def batches_of(sentences: Iterable[AnySentence], split: int, size: int) -> Iterator[Batch]:
    """Batches of at most `size` sentences, in order. One batch holds one kind of sentence."""
    if isinstance(sentences, str):
        raise TypeError("expected many sentences and got one str; put it in a list")
    remaining: Iterator[Any] = iter(sentences)
    while chunk := list(islice(remaining, size)):
        for kind, run in groupby(chunk, type):
            if issubclass(kind, Sentence):
                for _, alike in groupby(run, lambda sentence: isinstance(sentence.content, str)):
                    yield _placed_batch(list(alike), split)
            else:
                yield _plain_batch(list(run), split)


def pieces_at(views: int, count: int) -> list[bytes]:
    """Copies of what an array of intarsia_view holds."""
    return [view.copy() for view in ctypes.cast(views, ctypes.POINTER(View))[:count]]


def column_number(column: Column) -> int:
    if column not in _COLUMNS:
        raise ArgumentError(f"there is no column {column!r}; use one of {', '.join(_COLUMNS)}")
    return _COLUMNS[column]


def batches_in(file: File, column: Column | None, split: int) -> Iterator[Batch]:
    """The sentences of a file as they arrive. Each batch lasts until the next is asked for."""
    number = 0 if column is None else column_number(column)
    with opened(file) as stream:
        new, free = library.intarsia_reader_new, library.intarsia_reader_free
        reader = Handle(new, free, c_string(name_of(stream)), number, split)
        # At the file's end, the reader is fed nothing until it gives nothing.
        for piece in chain(pieces_of(stream), repeat(b"")):
            pointer = ctypes.POINTER(Batch)()
            call(library.intarsia_reader_feed, reader, Bytes(piece), pointer)
            batch = pointer.contents
            batch.owner = reader, piece
            if batch.count:
                yield batch
            elif not piece:
                return


def read_sentences(file: File, *, column: Column | None = None) -> Iterator[Sentence]:
    """Reads a file in any supported encoding, as it is needed.

    Args:
        file: A path, or a stream open in binary mode.
        column: The field of a CoNLL-U file that serves as the token. Without one, each line that is
            not blank is a sentence.

    Raises:
        InputError: At a malformed line, after the sentences before it.
    """
    for batch in batches_in(file, column, SPLIT_WORDS):
        count = batch.count
        ids = pieces_at(batch.ids, count) if batch.ids else [b""] * count
        lines = ctypes.cast(batch.lines, ctypes.POINTER(ctypes.c_uint64))[:count]
        for piece, name, line in zip(pieces_at(batch.sentences, count), ids, lines, strict=True):
            text = piece.decode()
            content = tuple(text.split("\0")[:-1]) if batch.split == SPLIT_NUL else text
            yield Sentence(content, name.decode() or None, line)
