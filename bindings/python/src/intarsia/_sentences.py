"""Sentences as Python values, and as the batches that the library takes."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from itertools import groupby, islice
from typing import Any, NamedTuple, TypeAlias

from intarsia._errors import ArgumentError, InputError
from intarsia.v1 import generate_pb2, result_pb2

SPLIT_BY_GRAMMAR, SPLIT_CHARACTERS, SPLIT_NUL, SPLIT_MESSAGE, SPLIT_TAGGED = range(5)


class Reading(NamedTuple):
    """Says that the terminal `name` matches `tokens[start:end]`, with a positive weight."""

    start: int
    end: int
    name: str
    weight: float = 1.0


def reading_message(reading: Reading) -> result_pb2.Reading:
    start, end, name, weight = reading
    if not (0 <= start < 2**32 and 0 <= end < 2**32):
        raise InputError(f"{reading} lies outside its sentence; tokens count from 0")
    message = result_pb2.Reading(to=end, name=name, weight=None if weight == 1 else weight)
    setattr(message, "from", start)
    return message


def reading_from(message: result_pb2.Reading) -> Reading:
    weight = message.weight if message.HasField("weight") else 1.0
    return Reading(getattr(message, "from"), message.to, message.name, weight)


# One tag, several, or several with their weights.
Tags: TypeAlias = str | Iterable[str] | Mapping[str, float]


def _weights_of(tags: Tags) -> Mapping[str, float]:
    if isinstance(tags, Mapping):
        return tags
    return dict.fromkeys([tags] if isinstance(tags, str) else tags, 1.0)


@dataclass(frozen=True)
class Sentence:
    """A text or its tokens, with the name and the line that its result will carry.

    Attributes:
        readings: They count beside what the tokens match by themselves, and a parse picks among
            them all. One whose name is no terminal is ignored.
        text: For tokens, the text that they stand in, in order. A tree's spans refer to it.
        tagged: Whether the content is a text of `word/TAG` pairs, each tag being a reading.
    """

    content: str | Sequence[str]
    id: str | None = None
    line: int | None = None
    _: KW_ONLY
    readings: Sequence[Reading] = ()
    text: str | None = None
    tagged: bool = False

    def __post_init__(self) -> None:
        if self.readings != ():
            vars(self)["readings"] = tuple(Reading(*reading) for reading in self.readings)
        if self.text is not None and isinstance(self.content, str):
            raise ArgumentError("`text` goes with tokens, and the content is already a text")
        if self.tagged and (self.readings or not isinstance(self.content, str)):
            raise ArgumentError("`tagged` goes with a text alone; for pairs, use from_tags")

    @classmethod
    def from_tags(cls, pairs: Iterable[tuple[str, Tags]], *, text: str | None = None) -> Sentence:
        """From what a tagger gives: each word with a tag, several tags, or tags with weights."""
        words: list[str] = []
        readings: list[Reading] = []
        for index, (word, tags) in enumerate(pairs):
            words.append(word)
            readings += (Reading(index, index + 1, *pair) for pair in _weights_of(tags).items())
        return cls(tuple(words), readings=readings, text=text)


# A text for the library to split, its tokens, or either with its place and readings.
AnySentence: TypeAlias = str | Iterable[str] | Sentence

_Encoded: TypeAlias = tuple[str | bytes, ...]
# Sentences of one intarsia_split, perhaps with their ids and the uint64_t array of their lines.
Batch: TypeAlias = tuple[_Encoded, int] | tuple[_Encoded, int, tuple[str, ...], bytes]


def _joined(tokens: Iterable[str]) -> str:
    """Tokens in the form of SPLIT_NUL."""
    if isinstance(tokens, bytes | bytearray):
        raise TypeError("a sentence is a str or a sequence of str; decode the bytes first")
    parts = [*tokens, ""]
    text = "\0".join(parts)
    if text.count("\0") >= len(parts):
        raise InputError("a token holds a NUL character; remove or replace it")
    return text


def _encoded(sentence: Sentence, split: int) -> tuple[str | bytes, int]:
    """The sentence in the plainest form that holds it, and that form's intarsia_split."""
    content = sentence.content
    if not sentence.readings and sentence.text is None:
        if isinstance(content, str):
            return content, SPLIT_TAGGED if sentence.tagged else split
        return _joined(content), SPLIT_NUL
    message = generate_pb2.Sentence(readings=map(reading_message, sentence.readings))
    if not isinstance(content, str):
        message.tokens.extend(content)
        message.text = sentence.text or ""
    elif split == SPLIT_CHARACTERS:
        raise ArgumentError("for readings over characters, give the grammar split='characters'")
    else:
        message.text = content
    return message.SerializeToString(), SPLIT_MESSAGE


def _placed_batches(sentences: Iterable[Sentence], split: int) -> Iterator[Batch]:
    rows = ((*_encoded(s, split), s.id or "", s.line or 0) for s in sentences)
    for form, alike in groupby(rows, lambda row: row[1]):
        encoded, _, ids, lines = zip(*alike, strict=True)
        yield encoded, form, ids, array("Q", lines).tobytes()


def batch_of_one(sentence: AnySentence, split: int) -> Batch:
    if isinstance(sentence, str):
        return (sentence,), split
    if isinstance(sentence, Sentence):
        return next(_placed_batches([sentence], split))
    return (_joined(sentence),), SPLIT_NUL


def batches_of(sentences: Iterable[AnySentence], split: int, size: int) -> Iterator[Batch]:
    """Batches of at most `size` sentences, in order. No Python code runs for a plain text."""
    if isinstance(sentences, str):
        raise TypeError("expected many sentences and got one str; put it in a list")
    remaining: Iterator[Any] = iter(sentences)
    while chunk := list(islice(remaining, size)):
        for kind, run in groupby(chunk, type):
            if issubclass(kind, str):
                yield tuple(run), split
            elif issubclass(kind, Sentence):
                yield from _placed_batches(run, split)
            else:
                yield tuple(map(_joined, run)), SPLIT_NUL


def source_in(batch: Batch, index: int) -> str:
    """The text that the library's offsets refer to, for one sentence."""
    encoded, split = batch[0][index], batch[1]
    if isinstance(encoded, bytes):
        message = generate_pb2.Sentence.FromString(encoded)
        return message.text or " ".join(message.tokens)
    if split == SPLIT_TAGGED:
        return " ".join(pair.rpartition("/")[0] or pair for pair in encoded.split())
    return encoded[:-1].replace("\0", " ") if split == SPLIT_NUL else encoded
