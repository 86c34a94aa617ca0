"""A compiled grammar, and how it reaches another process: as the means to compile it there."""

from __future__ import annotations

import functools
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from intarsia import _core
from intarsia._errors import UnknownBackendError
from intarsia._handle import Handle
from intarsia._host import Host, OpenHost
from intarsia._limits import run
from intarsia._lists import EntryList, bindings_of
from intarsia._native import c_string, library
from intarsia._sentences import Batch
from intarsia._tree import Tree

_KEPT_PER_PROCESS = 16


class Compiled:
    """Owns an intarsia_parser. A parser and its results share one."""

    def __init__(self, host: OpenHost, grammar: bytes, backend: str | None, limits: bytes) -> None:
        plugins = host.plugins()  # Another thread may swap the backend while it compiles.
        new, free = library.intarsia_parser_new_with, library.intarsia_parser_free
        self.handle = Handle(new, free, host.handle, grammar, c_string(backend or ""), limits)
        self.backend: str = library.intarsia_parser_backend(self.handle).decode()
        self._grammar = grammar
        self._plugin = (plugins if self.backend in plugins else host.plugins()).get(self.backend)
        self.lists: dict[str, EntryList] = {}
        self.recognize = functools.partial(_core.recognize, self.handle)

    # These lack only a batch and limits. A short sentence would feel the binding of the rest.

    @functools.cached_property
    def best_tree(self) -> Callable[[Batch, bytes], Tree]:
        return functools.partial(
            _core.tree, self.handle, Tree, self.node_names, self.evaluator, True
        )

    @functools.cached_property
    def any_tree(self) -> Callable[[Batch, bytes], Tree]:
        return functools.partial(
            _core.tree, self.handle, Tree, self.node_names, self.evaluator, False
        )

    @functools.cached_property
    def value(self) -> Callable[[Batch, bytes], Any]:
        return functools.partial(_core.value, self.handle)

    @functools.cached_property
    def evaluator(self) -> Handle:
        """Trees hold this, and so keep their values without keeping a backend."""
        return Handle(library.intarsia_evaluator_new, library.intarsia_evaluator_free, self.handle)

    @functools.cached_property
    def node_names(self) -> object:
        return _core.names(self.handle)

    def __reduce__(self) -> tuple[object, ...]:
        return _compile_once, (self._grammar, self.backend, self._plugin)


class Bound(Compiled):
    """A compiled grammar with lists. All else it shares with the one that has none."""

    def __init__(self, compiled: Compiled, lists: dict[str, EntryList]) -> None:
        self._unbound: Compiled = compiled._unbound if isinstance(compiled, Bound) else compiled
        self.lists = compiled.lists | lists
        new, free = library.intarsia_parser_bind, library.intarsia_parser_free
        self.handle = Handle(new, free, compiled.handle, *bindings_of(lists))
        self.backend = compiled.backend
        self.recognize = functools.partial(_core.recognize, self.handle)

    @functools.cached_property
    def node_names(self) -> object:
        return self._unbound.node_names

    def __reduce__(self) -> tuple[object, ...]:
        return Bound, (self._unbound, self.lists)


_lock = threading.Lock()


def _compile_once(grammar: bytes, backend: str, plugin: Path | None) -> Compiled:
    with _lock:  # Without it, each thread of a worker would compile on its first task.
        return _compile(grammar, backend, plugin, _edition_of(plugin))


def _edition_of(plugin: Path | None) -> object:
    """Changes when the file is replaced, so that a parser of the old code is not given again."""
    if plugin is not None:
        with suppress(OSError):  # Loading the file reports the error.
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
