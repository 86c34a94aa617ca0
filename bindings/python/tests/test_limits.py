"""Limits, cancelling and Ctrl-C. None of them may look like a rejection."""

import io
import math
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest

import intarsia
from conftest import ENDLESS, EXAMPLES, parser_for
from intarsia import Grammar, Limits, Parser, Reason, Verdict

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


@pytest.mark.usefixtures("ctrl_c_soon")
@pytest.mark.parametrize(
    "work",
    [
        lambda parser: parser.accepts(ENDLESS, limits=ROOMY),
        lambda parser: parser.tree(ENDLESS, limits=ROOMY),
        lambda parser: parser.trees([ENDLESS], limits=ROOMY),
        lambda parser: parser.render(ENDLESS, limits=ROOMY),
    ],
)
def test_ctrl_c_stops_every_call_that_parses(
    slow: Parser, work: Callable[[Parser], object]
) -> None:
    with pytest.raises(KeyboardInterrupt):
        work(slow)
    assert not any(thread.name == "intarsia" for thread in threading.enumerate())


@pytest.mark.usefixtures("ctrl_c_soon")
@pytest.mark.parametrize(
    "work",
    [
        lambda parser, text: parser.findall(text, all=True, limits=ROOMY),
        lambda parser, text: list(parser.findall_each([text], all=True, limits=ROOMY)),
    ],
)
def test_ctrl_c_stops_a_search(work: Callable[[Parser, str], object]) -> None:
    with pytest.raises(KeyboardInterrupt):
        work(parser_for("S -> S S | '0'"), "0 " * 5000)


def test_rendering_is_held_to_the_sentences_limits() -> None:
    name, sentence = "S" * 1000, "a " * 9
    parser, limits = parser_for(f"{name} -> {name} {name} | 'a'"), Limits(max_memory=4 << 20)
    assert (
        len(parser.parse(sentence, derivations=1000, trees=False, limits=limits).derivations)
        == 1000
    )
    rendering = parser.render(sentence, "tree", derivations=1000, limits=limits)  # 17 MB in all.
    assert (rendering.verdict, rendering.reason) == (Verdict.ACCEPTED, Reason.MEMORY_LIMIT)
    assert len(rendering.text) < 4 << 20
    result = parser.parse(sentence, derivations=1000, trees=False, limits=limits)
    assert "of 1000 derivations are shown" in str(result)
    with pytest.raises(intarsia.StoppedError):
        result.render("tree")
    assert parser.render("a a", "drawing").text == parser.parse("a a").render("drawing")


LARGE_TEXT = "".join(f"N{i} -> 'w{i}' N{i + 1} | 'w{i}'\n" for i in range(1500)) + "N1500 -> 'w'"
TREEBANK = (EXAMPLES / "tiny.conllu").read_bytes().strip() + b"\n\n"

WORK_ON_A_GRAMMAR: dict[str, Callable[..., object]] = {
    "load": lambda grammar, **stop: Grammar.load(io.BytesIO(grammar.to_bytes()), **stop),
    "from_text": lambda grammar, **stop: Grammar.from_text(LARGE_TEXT, **stop),
    "from_json": lambda grammar, **stop: Grammar.from_json(grammar.to_json(), **stop),
    "build": lambda grammar, **stop: Grammar(grammar.rules, **stop),
    "check": lambda grammar, **stop: grammar.check(**stop),
    "to_text": lambda grammar, **stop: grammar.to_text(**stop),
    "to_json": lambda grammar, **stop: grammar.to_json(**stop),
    "to_cfg": lambda grammar, **stop: grammar.to_cfg(**stop),
    "compile": lambda grammar, limits=None, cancel=None: Parser(
        grammar, compile_limits=limits, cancel=cancel
    ),
    "induce": lambda grammar, **stop: intarsia.induce(
        io.BytesIO(TREEBANK * 100), column="form", **stop
    ),
}


@pytest.fixture(scope="module")
def large() -> Grammar:
    return Grammar.from_text(LARGE_TEXT)


@pytest.mark.parametrize("name", WORK_ON_A_GRAMMAR)
def test_work_on_a_grammar_stops(large: Grammar, name: str) -> None:
    work, cancel = WORK_ON_A_GRAMMAR[name], threading.Event()
    assert work(large, limits=Limits(timeout=600, max_memory=1 << 30), cancel=cancel)
    cancel.set()
    for reason, stop in (
        (Reason.CANCELLED, {"cancel": cancel}),
        (Reason.TIME_LIMIT, {"limits": Limits(timeout=1e-6)}),
        (Reason.MEMORY_LIMIT, {"limits": Limits(max_memory=1 << 14)}),
    ):
        with pytest.raises(intarsia.StoppedError) as caught:
            work(large, **stop)
        assert caught.value.reason is reason
        assert isinstance(caught.value, TimeoutError) == (reason is Reason.TIME_LIMIT)


def test_a_silent_pipe_is_given_up_at_the_time_limit(tmp_path: Path) -> None:
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(TimeoutError, match=r"time limit of 0\.03 s"):
        Grammar.load(tmp_path / "pipe", limits=Limits(timeout=0.03))


@pytest.mark.parametrize("name", WORK_ON_A_GRAMMAR)
def test_ctrl_c_reaches_work_on_a_grammar_as_a_cancel(
    large: Grammar, name: str, monkeypatch: pytest.MonkeyPatch
) -> None:
    """The library's call is held back until Ctrl-C has been passed on, so no race is run."""
    library, requested = intarsia._native.library, threading.Event()
    request, pack, raise_error = (
        library.intarsia_cancel_request,
        Limits._pack,
        intarsia._native.raise_error,
    )
    reasons = []

    def request_and_tell(token: object) -> None:
        request(token)
        requested.set()

    def interrupt_then_pack(limits: Limits, token: Any = None) -> bytes:
        os.kill(os.getpid(), signal.SIGINT)
        assert requested.wait(60)
        return pack(limits, token)

    def record(status: int, error: int) -> None:
        reasons.append(Reason(library.intarsia_error_reason(error)))
        raise_error(status, error)

    monkeypatch.setattr(library, "intarsia_cancel_request", request_and_tell)
    monkeypatch.setattr(Limits, "_pack", interrupt_then_pack)
    monkeypatch.setattr(intarsia._native, "raise_error", record)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            WORK_ON_A_GRAMMAR[name](large)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert reasons == [Reason.CANCELLED]
