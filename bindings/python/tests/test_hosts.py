"""Choosing and swapping backends, and closing, while other threads are at work."""

import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import intarsia
from conftest import copy_of_plugin, example
from intarsia import Host, Parser, Verdict


def test_the_package_carries_every_backend() -> None:
    names = [backend.name for backend in intarsia.backends()]
    assert names == ["simple", "l11", "acsg", "general", "acsg-basic"]
    assert Host().failures == ()


def test_a_backend_is_chosen_or_says_why_not() -> None:
    grammar = example("dyck.ins")
    assert Parser(grammar).backend == "l11"
    assert Parser(grammar, backend="general").backend == "general"
    with pytest.raises(intarsia.UnknownBackendError, match="l12"):
        Parser(grammar, backend="l12")
    with pytest.raises(intarsia.UnsupportedError) as caught:
        Parser(grammar, backend="simple")
    assert caught.value.line is not None


def test_a_bad_plugin_is_named(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    bad = tmp_path / "bad.so"
    bad.write_text("not a library")
    with pytest.raises(intarsia.PluginError, match=r"bad\.so"):
        Host().load(bad)
    monkeypatch.setenv("INTARSIA_BACKEND_PATH", str(tmp_path))
    assert [failure.file for failure in Host().failures] == [str(bad)]


def test_a_backend_is_swapped_while_its_parser_is_in_use(tmp_path: Path) -> None:
    host, grammar, swapped = Host(), example("dyck.ins"), threading.Event()
    old = Parser(grammar, host=host)

    def keep_parsing() -> bool:
        while not swapped.is_set():
            assert old.recognize_all(["a b", "b a"]) == [Verdict.ACCEPTED, Verdict.REJECTED]
        return old.accepts("a b")

    with ThreadPoolExecutor(2) as pool, host:
        busy = [pool.submit(keep_parsing) for _ in range(2)]
        try:
            host.unload("l11")
            assert Parser(grammar, host=host).backend == "general"
            assert host.load(copy_of_plugin("l11", tmp_path)) == "l11"
            assert [b.path.parent for b in host.backends if b.name == "l11"] == [tmp_path]
            new = Parser(grammar, host=host)
        finally:
            swapped.set()
    assert all(future.result() for future in busy)
    assert new.backend == "l11"
    assert new.accepts("a a b b")


def test_use_after_close_is_an_error(dyck: Parser) -> None:
    with Host() as host, dyck:
        assert not dyck.closed
    dyck.close()
    for use in (
        lambda: dyck.accepts("a b"),
        lambda: dyck.recognize_all([]),
        lambda: dyck.recognize_file("unopened"),
        lambda: dyck.parse("a b"),
        lambda: dyck.tree("a b"),
        lambda: dyck.trees([]),
        lambda: dyck.render("a b"),
        lambda: dyck.parse_all([]),
        lambda: dyck.verify("", intarsia.Derivation(())),
        lambda: host.backends,
        lambda: host.unload("l11"),
        lambda: Parser(dyck.grammar, host=host),
        lambda: dyck.grammar.check(host=host),
    ):
        with pytest.raises(intarsia.ClosedError, match="is closed"):
            use()


def test_close_races_safely_with_use() -> None:
    grammar, sentences = example("dyck.ins"), ["a b " * 40] * 20

    def parse_until_closed(parser: Parser, begun: threading.Barrier) -> None:
        begun.wait()
        while True:
            assert all(parser.recognize_all(sentences))

    with ThreadPoolExecutor(3) as pool:
        for _ in range(25):
            with Parser(grammar) as parser:
                begun = threading.Barrier(4)
                users = [pool.submit(parse_until_closed, parser, begun) for _ in range(3)]
                begun.wait()
                assert all(parser.recognize_all(sentences))
            assert all(isinstance(user.exception(), intarsia.ClosedError) for user in users)
