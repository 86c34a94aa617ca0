"""A compiled grammar, and how it reaches another process: as the means to compile it there."""

from __future__ import annotations

import functools
import os
import threading
from contextlib import suppress
from pathlib import Path
from typing import SupportsIndex

from intarsia import _core
from intarsia._errors import UnknownBackendError
from intarsia._handle import Handle
from intarsia._host import Host, OpenHost
from intarsia._limits import run
from intarsia._native import Bytes, c_string, library
from intarsia._sentences import Batch
from intarsia._tree import Tree

_KEPT_PER_PROCESS = 16


class Compiled:
    """Owns an intarsia_parser. A parser and its results share one.

    Each call that parses gives what its namesake in `_core` does.
    """

    def __init__(self, host: OpenHost, grammar: bytes, backend: str | None, limits: bytes) -> None:
        plugins = host.plugins()  # The backend may be swapped while it compiles.
        self.handle = Handle(
            library.intarsia_parser_new_with,
            library.intarsia_parser_free,
            host.handle,
            Bytes(grammar),
            c_string(backend or ""),
            limits,
        )
        self.backend: str = library.intarsia_parser_backend(self.handle).decode()
        self._grammar = grammar
        self._plugin = (plugins if self.backend in plugins else host.plugins()).get(self.backend)

    @functools.cached_property
    def _names(self) -> tuple[str | None, ...]:
        return _core.names(self.handle.address)

    def recognize(self, batch: Batch | SupportsIndex, limits: bytes) -> tuple[bytes, bytes, None]:
        return _core.recognize(self.handle.address, batch, limits)

    def best_trees(self, batch: Batch, limits: bytes) -> tuple[bytes, bytes, list[Tree | None]]:
        return _core.trees(self.handle.address, batch, limits, True, Tree, self._names)

    def any_trees(self, batch: Batch, limits: bytes) -> tuple[bytes, bytes, list[Tree | None]]:
        return _core.trees(self.handle.address, batch, limits, False, Tree, self._names)

    def parse(self, options: bytes, batch: Batch, limits: bytes) -> bytes:
        return _core.parse(self.handle.address, batch, limits, options)

    def print(
        self, parse_options: bytes, render_options: bytes, batch: Batch, limits: bytes
    ) -> tuple[bytes, bytes, bytes]:
        return _core.print(self.handle.address, batch, limits, parse_options, render_options)

    def __reduce__(self) -> tuple[object, ...]:
        return _compile_once, (self._grammar, self.backend, self._plugin)


_lock = threading.Lock()


def _compile_once(grammar: bytes, backend: str, plugin: Path | None) -> Compiled:
    with _lock:  # Or each thread of a worker would compile on its first task.
        return _compile(grammar, backend, plugin, _edition_of(plugin))


def _edition_of(plugin: Path | None) -> object:
    """Changes when the file is replaced, so that a parser of the old code is not given again."""
    if plugin is not None:
        with suppress(OSError):  # Loading says what is wrong.
            status = plugin.stat()
            return status.st_ino, status.st_size, status.st_ctime_ns
    return None


@functools.lru_cache(maxsize=_KEPT_PER_PROCESS)
def _compile(grammar: bytes, backend: str, plugin: Path | None, _edition: object) -> Compiled:
    with Host() as host:
        if plugin is not None:
            with suppress(UnknownBackendError):
                host.unload(backend)
            host.load(plugin)
        return run(functools.partial(Compiled, host._open(), grammar, backend), None, None)


def _renew_lock() -> None:
    """The thread that held the lock at a fork does not exist in the child."""
    global _lock  # noqa: PLW0603
    _lock = threading.Lock()


os.register_at_fork(after_in_child=_renew_lock)
