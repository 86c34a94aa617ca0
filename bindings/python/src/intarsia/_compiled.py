"""A compiled grammar, and how it reaches another process: as the means to compile it there."""

from __future__ import annotations

import functools
import os
import threading
from contextlib import suppress
from pathlib import Path

from intarsia._errors import UnknownBackendError
from intarsia._host import Host
from intarsia._native import Bytes, Handle, c_string, library

_KEPT_PER_PROCESS = 16


class Compiled:
    """Owns an intarsia_parser. A parser and its results share one."""

    def __init__(self, host: Host, grammar: bytes, backend: str | None) -> None:
        self.handle = Handle(
            library.intarsia_parser_new,
            library.intarsia_parser_free,
            host._open(),
            Bytes(grammar),
            c_string(backend or ""),
        )
        self.backend: str = library.intarsia_parser_backend(self.handle).decode()
        self._grammar = grammar
        self._plugin = host._added.get(self.backend)

    def __reduce__(self) -> tuple[object, ...]:
        return _compile_once, (self._grammar, self.backend, self._plugin)


_lock = threading.Lock()


def _compile_once(grammar: bytes, backend: str, plugin: Path | None) -> Compiled:
    with _lock:  # Or each thread of a worker would compile on its first task.
        return _compile(grammar, backend, plugin)


@functools.lru_cache(maxsize=_KEPT_PER_PROCESS)
def _compile(grammar: bytes, backend: str, plugin: Path | None) -> Compiled:
    with Host() as host:
        if plugin is not None:
            with suppress(UnknownBackendError):
                host.unload(backend)
            host.load(plugin)
        return Compiled(host, grammar, backend)


def _renew_lock() -> None:
    """The thread that held the lock at a fork does not exist in the child."""
    global _lock  # noqa: PLW0603
    _lock = threading.Lock()


os.register_at_fork(after_in_child=_renew_lock)
