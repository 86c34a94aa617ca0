"""Limits on work, and how a long call is stopped from outside.

Python runs signal handlers on the main thread, and only between bytecodes. So a call that may be
long goes to a second thread, while the caller waits for it and passes Ctrl-C, or any other
exception, on to the library as a cancel. The thread is joined before the call returns.
"""

from __future__ import annotations

import math
import os
import struct
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, wait
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol, TypeVar

from intarsia._errors import ArgumentError, Reason, StoppedError, TimeLimitError, stopped
from intarsia._handle import Handle
from intarsia._native import library

T = TypeVar("T")

_INTARSIA_LIMITS = struct.Struct("NdQPN")
_POLL_SECONDS = 0.02
_LEAST_SECONDS = 1e-9  # To the library, 0 is no limit.
# Starting a thread costs more than most sentences do, so one is first tried this long without.
TRIAL_SECONDS = 0.1


class Flag(Protocol):
    """A request to stop, such as a `threading.Event` or a `multiprocessing.Event`."""

    def is_set(self) -> bool: ...


@dataclass(frozen=True, kw_only=True)
class Limits:
    """What the work for one sentence, or one call on a grammar, may use.

    A sentence that reaches a limit is undecided. A call on a grammar raises `StoppedError`.

    Attributes:
        timeout: Seconds, or None for no limit.
        max_memory: Bytes, or None for 1 GiB for a sentence and no limit for a grammar.
        threads: How many sentences of a batch are worked on at once.
    """

    timeout: float | None = None
    max_memory: float | None = None
    threads: int = 1

    def __post_init__(self) -> None:
        if self.timeout is not None and not self.timeout > 0:
            raise ArgumentError(f"timeout is {self.timeout}; give seconds above 0, or None")
        if self.max_memory is not None and not 0 < self.max_memory < 2**64:
            raise ArgumentError(f"max_memory is {self.max_memory}; give bytes above 0, or None")
        if not 0 < self.threads < 2**32:
            raise ArgumentError(f"threads is {self.threads}; give 1 or more")

    def _pack(self, token: int = 0) -> bytes:
        """The bytes of an intarsia_limits. `token` is the address of its intarsia_cancel."""
        seconds, memory = self.timeout or 0, math.ceil(self.max_memory or 0)
        return _INTARSIA_LIMITS.pack(_INTARSIA_LIMITS.size, seconds, memory, token, self.threads)

    @cached_property
    def _packed(self) -> bytes:
        return self._pack()

    @cached_property
    def _trial(self) -> bytes:
        return replace(self, timeout=min(self.timeout or math.inf, TRIAL_SECONDS))._pack()

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}


DEFAULT_LIMITS = Limits()


class MainThread:
    """`threading.main_thread().ident`, which takes two calls, kept at hand."""

    ident = threading.main_thread().ident

    @classmethod
    def renew(cls) -> None:
        """The thread that forks becomes the child's main thread."""
        cls.ident = threading.get_ident()


os.register_at_fork(after_in_child=MainThread.renew)


def run(work: Callable[[bytes], T], limits: Limits | None, cancel: Flag | None) -> T:
    """Gives `work` the limits in the library's form. Ctrl-C or `cancel` may cut it short."""
    limits = limits or DEFAULT_LIMITS
    if cancel is None and threading.get_ident() != MainThread.ident:
        return work(limits._packed)

    token = Handle(library.intarsia_cancel_new, library.intarsia_cancel_free)
    outcome: Future[T] = Future()

    def do_work() -> None:
        try:
            outcome.set_result(work(limits._pack(token)))
        except BaseException as error:  # noqa: BLE001 (the caller raises it)
            outcome.set_exception(error)

    def pass_on_cancel() -> None:
        if cancel is not None and cancel.is_set():
            library.intarsia_cancel_request(token)

    worker = threading.Thread(target=do_work, name="intarsia", daemon=True)
    try:
        pass_on_cancel()
        try:
            worker.start()
        except RuntimeError:  # No thread is to be had, as while the interpreter shuts down.
            return work(limits._pack(token))
        while not wait([outcome], _POLL_SECONDS).done:
            pass_on_cancel()
    finally:
        library.intarsia_cancel_request(token)
        if worker.is_alive():
            worker.join()
    return outcome.result()


class Watch:
    """Holds the part of a call on a grammar that is written in Python to the call's limits."""

    def __init__(self, limits: Limits | None, cancel: Flag | None) -> None:
        self._limits = limits or DEFAULT_LIMITS
        self._cancel = cancel
        self._deadline = time.monotonic() + (self._limits.timeout or math.inf)

    def check(self, memory: int = 0) -> None:
        """Raises `StoppedError` if the work is to stop, or may not use so many bytes."""
        if self._cancel is not None and self._cancel.is_set():
            raise stopped(Reason.CANCELLED, "error: the work was cancelled")
        if time.monotonic() >= self._deadline:
            raise self._too_late()
        if memory > (self._limits.max_memory or math.inf):
            text = f"error: the grammar is too large for the memory limit: it needs {memory} bytes"
            raise stopped(Reason.MEMORY_LIMIT, text)

    def over(self, items: Iterable[T]) -> Iterator[T]:
        for item in items:
            self.check()
            yield item

    def run(self, work: Callable[[bytes], T]) -> T:
        """As `run`, in the time that is left."""
        self.check()
        left = self._limits.timeout and max(self._deadline - time.monotonic(), _LEAST_SECONDS)
        try:
            return run(work, replace(self._limits, timeout=left), self._cancel)
        except TimeLimitError:
            raise self._too_late() from None  # The library would name only the time left.

    def _too_late(self) -> StoppedError:
        text = f"error: the time limit of {self._limits.timeout} s was reached"
        return stopped(Reason.TIME_LIMIT, text)
