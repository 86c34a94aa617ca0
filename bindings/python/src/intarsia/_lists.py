"""The entries for a name that `%list` declares, and their way to the library."""

from __future__ import annotations

import ctypes
import functools
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from intarsia import _core
from intarsia._errors import ArgumentError, Diagnostic, diagnostics_from
from intarsia._files import File, read_whole
from intarsia._handle import Handle
from intarsia._limits import Flag, Limits, Watch
from intarsia._native import Binding, Buffer, c_string, call_for_bytes, library

_KEPT_PER_PROCESS = 16

_to_json = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


class Entry(NamedTuple):
    """A text, which matches as a quoted terminal does, with its value and a positive weight."""

    text: str
    value: Any
    weight: float = 1.0


# Texts with their values; or texts, which are their own values, and tuples like an `Entry`.
Entries: TypeAlias = Mapping[str, Any] | Iterable[str | tuple[str, Any] | tuple[str, Any, float]]


class EntryList:
    """The entries for a `%list`, immutable. Any parsers and threads may share one.

    It pickles as its entries, and a process that receives it many times builds it once.

    Attributes:
        warnings: The likely mistakes that were seen in reading it.
    """

    def __init__(
        self, entries: Entries = (), *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> None:
        """Builds a list in code. A value is anything that `json.dumps` takes."""
        if isinstance(entries, str | bytes | os.PathLike):
            raise TypeError("expected many entries; for a file, use EntryList.load")
        watch = Watch(limits, cancel)
        given = entries.items() if isinstance(entries, Mapping) else entries
        rows = tuple(map(_row, watch.over(given) if limits or cancel else given))
        self._make(watch, library.intarsia_list_new, _core.entries(rows), len(rows))

    @classmethod
    def load(
        cls, file: File, *, limits: Limits | None = None, cancel: Flag | None = None
    ) -> EntryList:
        """Reads a path or a binary stream, in the format that the end of its name gives.

        That is the first two columns of a ".csv", a ".json" object from texts to values, or else an
        entry a line, with its value after a tab.
        """
        made, watch = cls.__new__(cls), Watch(limits, cancel)
        name, contents = read_whole(file, watch)
        made._make(watch, library.intarsia_list_read, contents, c_string(name) or None)
        return made

    @classmethod
    def from_bytes(
        cls,
        contents: bytes | bytearray | memoryview,
        *,
        name: str = "",
        limits: Limits | None = None,
        cancel: Flag | None = None,
    ) -> EntryList:
        """As `load`, for the contents of a file of this name."""
        made, watch = cls.__new__(cls), Watch(limits, cancel)
        made._make(watch, library.intarsia_list_read, bytes(contents), c_string(name) or None)
        return made

    def _make(self, watch: Watch, new: Callable[..., int], *inputs: object) -> None:
        warnings = Buffer()

        def make(limits: bytes, made: object, error: object) -> int:
            return new(*inputs, limits, made, warnings, error)

        self._handle = watch.run(functools.partial(Handle, make, library.intarsia_list_free))
        self.warnings: tuple[Diagnostic, ...] = diagnostics_from(warnings.copy())

    def to_json(self) -> str:
        """The text of a ".json" file that reads back as this list."""
        return call_for_bytes(library.intarsia_list_write, self._handle).decode()

    def __len__(self) -> int:
        size: int = library.intarsia_list_size(self._handle)
        return size

    def __iter__(self) -> Iterator[Entry]:
        for row in _core.read_json(self.to_json())[0]:
            yield Entry(row["text"], row.get("value", row["text"]), float(row.get("weight", 1)))

    def __repr__(self) -> str:
        return f"<intarsia.EntryList of {len(self)} entries>"

    def __reduce__(self) -> tuple[object, ...]:
        return list_from_json, (self.to_json(),)


@functools.lru_cache(maxsize=_KEPT_PER_PROCESS)
def list_from_json(text: str) -> EntryList:
    """What a pickle calls."""
    return EntryList.from_bytes(text.encode(), name="list.json")


def _row(entry: Any) -> tuple[str, str, float]:
    """The fields of an intarsia_entry."""
    if isinstance(entry, str):
        return entry, "", 1.0
    match entry:
        case (str(text), value):
            return text, str(value) if type(value) is int else _to_json(value), 1.0
        case (str(text), value, weight):
            if not weight > 0:  # To the library, 0 is no weight.
                raise ArgumentError(f"the weight of {text!r} is {weight}; give a number above 0")
            return text, _to_json(value), weight
    raise TypeError(f"an entry is a str, (text, value) or (text, value, weight), not {entry!r}")


# Lists by the names that `%list` declares. A path is that of a file for `EntryList.load`.
Lists: TypeAlias = Mapping[str, EntryList | Entries | os.PathLike[str]]


def built(lists: Lists) -> dict[str, EntryList]:
    return {name: _as_list(given) for name, given in lists.items()}


def _as_list(given: EntryList | Entries | os.PathLike[str]) -> EntryList:
    if isinstance(given, EntryList):
        return given
    return EntryList.load(given) if isinstance(given, os.PathLike) else EntryList(given)


def bindings_of(lists: Mapping[str, EntryList]) -> tuple[ctypes.Array[Binding], int]:
    """An array of intarsia_binding, which `lists` must outlive, and its length."""
    rows = (Binding(c_string(name), each._handle) for name, each in lists.items())
    return (Binding * len(lists))(*rows), len(lists)
