"""Files, given as paths or as binary streams."""

from __future__ import annotations

import os
import select
from collections.abc import Generator, Iterator
from contextlib import AbstractContextManager, closing, nullcontext
from typing import Protocol, TypeAlias

from intarsia._errors import TooLargeError
from intarsia._limits import Watch
from intarsia._text import diagnostic_at

_PIECE_BYTES = 1 << 20
_PATIENCE_MILLISECONDS = 10
_MAX_FILE_MIB = 512  # The library's limit for a grammar or a treebank.


class Stream(Protocol):
    """Such as `sys.stdin.buffer`, or what `gzip.open` gives."""

    def read(self, size: int, /) -> bytes: ...


File: TypeAlias = str | os.PathLike[str] | Stream


def opened(file: File) -> AbstractContextManager[Stream]:
    """Opens a path. A stream stays its owner's to close."""
    if isinstance(file, str | os.PathLike):
        return open(file, "rb")
    if not hasattr(file, "read"):
        raise TypeError(f"expected a path or a binary stream, not {type(file).__name__}")
    if not isinstance(file.read(0), bytes):
        raise TypeError("open the file in binary mode, so that its encoding can be worked out")
    return nullcontext(file)


def name_of(stream: Stream) -> str:
    """What stands for the stream in messages."""
    name = getattr(stream, "name", None)
    return name if isinstance(name, str) else ""


def pieces_of(stream: Stream) -> Iterator[bytes]:
    """The stream's bytes as they arrive: it does not wait for a pipe to fill."""
    read = getattr(stream, "read1", stream.read)
    return iter(lambda: read(_PIECE_BYTES), b"")


def _pieces_at(path: str | os.PathLike[str]) -> Generator[bytes, None, None]:
    """As `pieces_of`, but empty ones come while a named pipe keeps it waiting."""
    with open(path, "rb", 0, opener=lambda at, flags: os.open(at, flags | os.O_NONBLOCK)) as file:
        arrival = select.poll()
        arrival.register(file, select.POLLIN)
        while True:
            piece = file.read(_PIECE_BYTES) if arrival.poll(_PATIENCE_MILLISECONDS) else None
            if piece == b"":
                return
            yield piece or b""


def read_whole(file: File, watch: Watch) -> tuple[str, bytes]:
    """The file's name and contents. It stops at the limits, since a stream may be endless."""
    if isinstance(file, str | os.PathLike):
        with closing(_pieces_at(file)) as pieces:
            return _joined(os.fsdecode(file), pieces, watch)
    with opened(file) as stream:
        return _joined(name_of(stream), pieces_of(stream), watch)


def _joined(name: str, pieces: Iterator[bytes], watch: Watch) -> tuple[str, bytes]:
    contents = bytearray()
    for piece in pieces:
        contents += piece
        watch.check(len(contents))
        if len(contents) > _MAX_FILE_MIB << 20:
            message = f"the file is over the limit of {_MAX_FILE_MIB} MiB"
            fault = diagnostic_at(name, "error", message)
            raise TooLargeError(fault.text, [fault])
    return name, bytes(contents)
