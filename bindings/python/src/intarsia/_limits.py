"""Limits on work, and how a long call is stopped from outside.

Python runs signal handlers on the main thread, and only between bytecodes. So a call that may be
long goes to a second thread, while the caller waits for it and passes Ctrl-C, or any other
exception, on to the library as a cancel. The thread is joined before the call returns.
"""

from __future__ import annotations

import ctypes
import math
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import dataclass
from typing import Protocol, TypeVar

from intarsia import _native
from intarsia._errors import ArgumentError
from intarsia._native import Handle, library

T = TypeVar("T")

_POLL_SECONDS = 0.02
# Starting a thread costs more than most sentences do. One sentence gets this long without it.
_TRIAL_SECONDS = 0.1


class Flag(Protocol):
    """A request to stop, such as a `threading.Event` or a `multiprocessing.Event`."""

    def is_set(self) -> bool: ...


@dataclass(frozen=True, kw_only=True)
class Limits:
    """What the work for one sentence may use. A sentence that reaches a limit is undecided.

    Attributes:
        timeout: Seconds, or None for no limit.
        max_memory: Bytes, or None for the library's default of 1 GiB.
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


def _to_native(limits: Limits, token: Handle | None = None) -> _native.Limits:
    return _native.Limits(
        ctypes.sizeof(_native.Limits),
        limits.timeout or 0,
        math.ceil(limits.max_memory or 0),
        token._as_parameter_ if token else None,
        limits.threads,
    )


def _needs_watching(cancel: Flag | None) -> bool:
    return cancel is not None or threading.current_thread() is threading.main_thread()


def run(work: Callable[[_native.Limits], T], limits: Limits, cancel: Flag | None) -> T:
    """Returns `work(limits)`, which Ctrl-C or `cancel` may cut short."""
    if not _needs_watching(cancel):
        return work(_to_native(limits))

    token = Handle(library.intarsia_cancel_new, library.intarsia_cancel_free)
    outcome: Future[T] = Future()

    def do_work() -> None:
        try:
            outcome.set_result(work(_to_native(limits, token)))
        except BaseException as error:  # noqa: BLE001 (the caller raises it)
            outcome.set_exception(error)

    def pass_on_cancel() -> None:
        if cancel is not None and cancel.is_set():
            library.intarsia_cancel_request(token)

    worker = threading.Thread(target=do_work, name="intarsia", daemon=True)
    try:
        pass_on_cancel()
        if not _start(worker):
            do_work()
        while not wait([outcome], _POLL_SECONDS).done:
            pass_on_cancel()
    finally:
        library.intarsia_cancel_request(token)
        if worker.is_alive():
            worker.join()
    return outcome.result()


def _start(thread: threading.Thread) -> bool:
    """False if no thread is to be had, as while the interpreter shuts down."""
    try:
        thread.start()
    except RuntimeError:
        return False
    return True


def run_one(
    work: Callable[[_native.Limits], T],
    timed_out: Callable[[T], bool],
    limits: Limits,
    cancel: Flag | None,
) -> T:
    """As `run`, for one sentence: tries it briefly on this thread, and starts over if need be."""
    if _needs_watching(cancel) and not (cancel is not None and cancel.is_set()):
        if limits.timeout is not None and limits.timeout <= _TRIAL_SECONDS:
            return work(_to_native(limits))
        trial = _to_native(limits)
        trial.timeout_seconds = _TRIAL_SECONDS
        if not timed_out(answer := work(trial)):
            return answer
    return run(work, limits, cancel)
