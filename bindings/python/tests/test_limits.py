"""Limits, cancelling and Ctrl-C. None of them may look like a rejection."""

import math
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import pytest

import intarsia
from conftest import ENDLESS
from intarsia import Limits, Parser, Reason, Verdict

# Only what a test does can stop the work within these.
ROOMY = Limits(max_memory=8 << 30)


@pytest.mark.parametrize(
    ("limits", "reason"),
    [
        (Limits(timeout=0.02), Reason.TIME_LIMIT),
        (Limits(timeout=0.15), Reason.TIME_LIMIT),
        (Limits(max_memory=1 << 20), Reason.MEMORY_LIMIT),
    ],
)
def test_a_limit_gives_undecided_and_the_batch_goes_on(
    slow: Parser, limits: Limits, reason: Reason
) -> None:
    assert slow.recognize_all([ENDLESS, "1 0"], limits=limits)[0] is Verdict.UNDECIDED
    result = Parser(slow.grammar, backend=slow.backend, limits=limits).parse(ENDLESS)
    assert (result.verdict, result.reason) == (Verdict.UNDECIDED, reason)
    assert str(limits.timeout or "1 MiB") in str(result.detail)


def test_undecided_is_neither_true_nor_false(slow: Parser) -> None:
    tight = Limits(max_memory=1e6)
    assert slow.recognize_all([ENDLESS, "1 0"], limits=tight)[1] is Verdict.ACCEPTED
    with pytest.raises(intarsia.UndecidedError, match="memory limit"):
        slow.accepts(ENDLESS, limits=tight)
    with pytest.raises(intarsia.UndecidedError, match="memory limit"):
        bool(slow.parse(ENDLESS, limits=tight))
    with pytest.raises(intarsia.UndecidedError):
        bool(slow.recognize(ENDLESS, limits=tight))


@pytest.mark.parametrize(
    "given", [{"timeout": 0}, {"timeout": math.nan}, {"max_memory": -1}, {"threads": 0}]
)
def test_a_senseless_limit_is_refused(given: dict[str, Any]) -> None:
    with pytest.raises(intarsia.ArgumentError, match=next(iter(given))):
        Limits(**given)


@pytest.mark.parametrize("on_main_thread", [True, False])
def test_another_thread_runs_during_a_parse_and_cancels_it(
    slow: Parser, on_main_thread: bool
) -> None:
    """Were the GIL held, the timer would never fire, and memory would run out instead."""
    cancel = threading.Event()
    threading.Timer(0.2, cancel.set).start()

    def parse() -> intarsia.Result:
        return slow.parse(ENDLESS, limits=ROOMY, cancel=cancel)

    with ThreadPoolExecutor(1) as pool:
        result = parse() if on_main_thread else pool.submit(parse).result()
    assert result.reason is Reason.CANCELLED
    assert slow.recognize_all(["1 0"] * 3, cancel=cancel) == [Verdict.UNDECIDED] * 3
    assert slow.accepts("1 0")


@pytest.fixture
def ctrl_c_soon() -> Iterator[None]:
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    yield
    timer.cancel()
    signal.signal(signal.SIGINT, previous)


@pytest.mark.usefixtures("ctrl_c_soon")
@pytest.mark.parametrize(
    "work",
    [
        lambda parser: parser.parse(ENDLESS, limits=ROOMY),
        lambda parser: parser.parse_all([ENDLESS], limits=ROOMY),
    ],
)
def test_ctrl_c_stops_the_work_inside_the_library(
    slow: Parser, work: Callable[[Parser], object], monkeypatch: pytest.MonkeyPatch
) -> None:
    reasons = []
    real = intarsia._parser._results

    def record(*arguments: Any) -> object:
        answer = real(*arguments)
        reasons.append(Reason(answer.results[0].reason))
        return answer

    monkeypatch.setattr(intarsia._parser, "_results", record)
    with pytest.raises(KeyboardInterrupt):
        work(slow)
    assert Reason.MEMORY_LIMIT not in reasons
    assert not any(thread.name == "intarsia" for thread in threading.enumerate())
    assert slow.accepts("1 0")
