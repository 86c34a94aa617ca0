"""Files, given as paths or as binary streams."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from typing import Protocol, TypeAlias

from intarsia._errors import TooLargeError
from intarsia._limits import Watch
from intarsia._native import c_string, call_for_bytes, library
from intarsia._text import error_at

_PIECE_BYTES = 1 << 20
_MAX_FILE_MIB = 512  # A stream is held to the limit that the library sets for a file.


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


def _open_at_once(path: str, flags: int) -> int:
    """To open a named pipe in the usual way would wait for its writer, past any limit."""
    return os.open(path, flags | os.O_NONBLOCK)


def read_whole(file: File, watch: Watch) -> tuple[str, bytes]:
    """The file's name and contents. It stops at the limits, since a file may be endless."""
    if isinstance(file, str | os.PathLike):
        with open(file, "rb", 0, opener=_open_at_once) as raw:
            name, read = os.fsdecode(file), library.intarsia_file_read
            return name, watch.run(partial(call_for_bytes, read, c_string(name), raw.fileno()))
    with opened(file) as stream:
        name, contents = name_of(stream), bytearray()
        for piece in pieces_of(stream):
            contents += piece
            watch.check(len(contents))
            if len(contents) > _MAX_FILE_MIB << 20:
                cause = f"the file is over the limit of {_MAX_FILE_MIB} MiB"
                raise error_at(TooLargeError, name, cause)
        return name, bytes(contents)
