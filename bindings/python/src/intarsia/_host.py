"""The backends at hand."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from intarsia._errors import ClosedError, Diagnostic, diagnostic_from
from intarsia._handle import Handle
from intarsia._native import c_string, call, call_for_bytes, library
from intarsia._text import escape
from intarsia.v1 import report_pb2

T = TypeVar("T")
C = TypeVar("C", bound="Closable[Any]")


class Closable(Generic[T]):
    """Holds a resource until `close`, or the end of a `with` block."""

    def __init__(self, resource: T) -> None:
        self._resource: T | None = resource

    def close(self) -> None:
        """Makes any later use a `ClosedError`. Calls that other threads have begun still finish."""
        self._resource = None

    @property
    def closed(self) -> bool:
        return self._resource is None

    def __enter__(self: C) -> C:
        self._open()
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _open(self) -> T:
        resource = self._resource  # Read once: another thread may be closing it.
        if resource is None:
            raise ClosedError(f"the {type(self).__name__} is closed")
        return resource


@dataclass(frozen=True)
class Backend:
    """A loaded plugin. The highest rank that takes a grammar is picked; rank 0 only by name."""

    name: str
    summary: str
    rank: int
    path: Path


class OpenHost:
    """Owns an intarsia_host. A call that has begun holds this, and so outlasts `Host.close`."""

    def __init__(self) -> None:
        self.handle = Handle(library.intarsia_host_new, library.intarsia_host_free)
        # Every file given to `load`, by its path as it is listed. An entry comes before the library
        # has the plugin, and never goes, so no other thread finds the two at odds.
        self._given: dict[str, Path] = {}

    def load(self, file: Path) -> str:
        path = c_string(str(file))
        self._given[escape(str(file))] = file
        return call_for_bytes(library.intarsia_host_load, self.handle, path).decode()

    def listing(self) -> report_pb2.BackendList:
        listed = call_for_bytes(library.intarsia_host_backends, self.handle)
        return report_pb2.BackendList.FromString(listed)

    def plugins(self) -> dict[str, Path | None]:
        """For each backend, the file to load, or None if another process finds it by itself."""
        return {backend.name: self._given.get(backend.path) for backend in self.listing().backends}


class Host(Closable[OpenHost]):
    """The package's backends, those in the folders of INTARSIA_BACKEND_PATH, and any you load.

    Any thread may use a host, and its parsers outlive it.
    """

    def __init__(self) -> None:
        super().__init__(OpenHost())

    @property
    def backends(self) -> tuple[Backend, ...]:
        """In order of choice."""
        listed = self._open().listing().backends
        return tuple(Backend(b.name, b.summary, b.rank, Path(b.path)) for b in listed)

    @property
    def failures(self) -> tuple[Diagnostic, ...]:
        """One for each plugin that was found and did not load."""
        return tuple(map(diagnostic_from, self._open().listing().failures))

    def load(self, path: str | os.PathLike[str]) -> str:
        """Adds a plugin, which is trusted native code, and returns its backend's name."""
        return self._open().load(Path(path).absolute())

    def unload(self, name: str) -> None:
        """Removes a backend, which frees its name. Its parsers go on working."""
        call(library.intarsia_host_unload, self._open().handle, c_string(name))


def backends() -> tuple[Backend, ...]:
    """The backends that a parser chooses from unless it is given a host, in order of choice."""
    return Host().backends
