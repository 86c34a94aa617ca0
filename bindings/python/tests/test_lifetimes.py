"""References are counted rightly, and a call holds what it needs until it ends."""

import ctypes
import gc
import io
import pickle
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import pytest

import intarsia
from conftest import copy_of_plugin, example, parser_for
from intarsia import Grammar, Host, Parser, Tree, Verdict, _core, _native

ROUNDS = 200


class Meddler:
    """A `cancel` that is never set, and acts when a call that has begun looks at it."""

    def __init__(self, act: Callable[[], object]) -> None:
        self._act = act

    def is_set(self) -> bool:
        self._act()
        gc.collect(0)
        return False


def test_the_extension_neither_takes_nor_leaves_references() -> None:
    parser, sentence = parser_for("Phrase -> Word 'b'\nWord -> 'é'"), "é b"
    tree = parser.tree(sentence)
    pickled = pickle.dumps(tree)

    valued = parser_for("%ebnf\n%list L\nS -> L => {a: [L, null, true, 0.5, 2 ^ 70]}")
    valued = valued.bind(L={"x": 'a "quote"'})

    def find_a_number() -> None:
        with suppress(TypeError):
            tree.find(1)  # type: ignore[arg-type]

    def recognize_a_nul() -> None:
        with suppress(intarsia.Error):
            parser.recognize_all([sentence, ["\0"]])

    def reject() -> None:
        with suppress(intarsia.RejectedError):
            parser.tree("b")

    uses: dict[str, Callable[[], object]] = {
        "names": lambda: _core.names(parser._open().handle),
        "recognize": lambda: parser.recognize(sentence),
        "parse": lambda: parser.parse(sentence).tree,
        "print": lambda: parser.render(sentence),
        "tree": lambda: str(parser.tree(sentence)),
        "no tree": reject,
        "trees": lambda: parser.trees([sentence, "b"]),
        "unpickle": lambda: pickle.loads(pickled),
        "attributes": lambda: [(n.name, n.rule, n.log_weight, n.source) for n in tree.walk()],
        "children": lambda: tree.children,
        "find": lambda: [tree.find(name) for name in ("Word", "é", "")],
        "find_all": lambda: [tree.find_all(name) for name in ("Word", "é", "")],
        "value": lambda: [valued.value("x"), valued.values(["x", ""]), valued.tree("x").value],
        "entries": lambda: _core.entries(((sentence, "", 1.0),)),
        "bad name": find_a_number,
        "bad sentence": recognize_a_nul,
    }
    watched = None, True, False, Tree, tree.name, tree.source, sentence, _native

    def counts() -> list[int]:
        # The interpreter's cache of attributes keeps up to thousands of their names alive.
        (getattr(sys, "_clear_internal_caches", None) or sys._clear_type_cache)()
        gc.collect()
        return [*map(sys.getrefcount, watched), sys.getallocatedblocks()]

    for name, use in uses.items():
        for _ in range(2):  # The first pass fills the interpreter's caches.
            before = counts()
            for _ in range(ROUNDS):
                use()
        changes = [now - then for now, then in zip(counts(), before, strict=True)]
        assert max(map(abs, changes)) < ROUNDS / 2, (name, changes)


CALLS: dict[str, Callable[[Parser, Any, Any], object]] = {
    "accepts": lambda p, tokens, cancel: p.accepts(tokens, cancel=cancel),
    "recognize": lambda p, tokens, cancel: p.recognize(tokens, cancel=cancel),
    "recognize_all": lambda p, tokens, cancel: p.recognize_all(["", tokens], cancel=cancel),
    "tree": lambda p, tokens, cancel: p.tree(tokens, cancel=cancel),
    "trees": lambda p, tokens, cancel: p.trees(["", tokens], cancel=cancel),
    "parse": lambda p, tokens, cancel: str(p.parse(tokens, cancel=cancel)),
    "parse_all": lambda p, tokens, cancel: str(p.parse_all(["", tokens], cancel=cancel)[1]),
    "render": lambda p, tokens, cancel: p.render(tokens, cancel=cancel),
    "verify": lambda p, tokens, _: p.verify(tokens, intarsia.Derivation(())),
}


@pytest.mark.parametrize("sentence", ["a b", "b a"])
@pytest.mark.parametrize("name", CALLS)
def test_a_call_outlasts_the_closing_of_its_parser(dyck: Parser, name: str, sentence: str) -> None:
    def outcome(tokens: object, cancel: object) -> object:
        try:
            return CALLS[name](dyck, tokens, cancel)
        except (intarsia.RejectedError, intarsia.DerivationError) as error:
            return str(error)

    def closing_tokens() -> Iterator[str]:
        dyck.close()
        yield from sentence.split()

    expected = outcome(sentence.split(), None)
    assert outcome(closing_tokens(), Meddler(dyck.close)) == expected
    assert dyck.closed


@pytest.mark.parametrize(
    ("input", "lines"), [("lines", b"a b\nb a\n"), ("json", b'{"text":"a b"}\n{"text":"b a"}\n')]
)
def test_a_file_is_read_to_its_end(dyck: Parser, input: intarsia.Input, lines: bytes) -> None:
    verdicts = dyck.recognize_file(io.BytesIO(lines), input=input, cancel=Meddler(dyck.close))
    assert list(verdicts) == [Verdict.ACCEPTED, Verdict.REJECTED]


def test_a_call_outlasts_the_closing_of_its_host() -> None:
    grammar, first, second = example("dyck.ins"), Host(), Host()
    assert Parser(grammar, host=first, cancel=Meddler(first.close)).accepts("a b")
    assert grammar.check(host=second, cancel=Meddler(second.close)).chosen == "l11"


FINALIZED_IN_A_CYCLE = """
import gc, intarsia
class Service:
    def __del__(self):
        print([b.name for b in self.host.backends][0], self.parser.accepts("a"))
host = intarsia.Host()
parser = intarsia.Parser(intarsia.Grammar.from_text("S -> 'a'"))
service = Service()
vars(service).update(host=host, parser=parser, itself=service)
del host, parser, service
gc.collect()
"""


def test_a_finalizer_may_use_what_is_collected_with_it() -> None:
    command = sys.executable, "-c", FINALIZED_IN_A_CYCLE
    done = subprocess.run(command, capture_output=True, text=True, timeout=60, check=False)
    assert (done.returncode, done.stdout, done.stderr) == (0, "simple True\n", "")


def test_the_last_reference_frees() -> None:
    freed: list[int] = []
    free = ctypes.CFUNCTYPE(None, ctypes.c_void_p)(freed.append)
    owner = _core.own(8, ctypes.cast(free, ctypes.c_void_p).value or 0)
    assert freed == []
    del owner
    assert freed == [8]


@pytest.mark.parametrize("folder", ["plain", "odd\n\udcff"])
def test_a_parser_remembers_a_plugin_that_is_swapped_as_it_compiles(
    folder: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / folder).mkdir()
    (tmp_path / "link").symlink_to(folder)
    host, plugin = Host(), copy_of_plugin("l11", tmp_path / folder)
    host.unload("l11")
    host.load(plugin)
    compile_grammar = _native.library.intarsia_parser_new_with

    def compile_and_swap(*arguments: object) -> object:
        status = compile_grammar(*arguments)
        host.unload("l11")
        host.load(tmp_path / "link" / plugin.name)
        return status

    monkeypatch.setattr(_native.library, "intarsia_parser_new_with", compile_and_swap)
    assert Parser(example("dyck.ins"), host=host)._open()._plugin == plugin
    assert Parser(example("dyck.ins"), host=host)._open()._plugin == tmp_path / "link" / plugin.name


def test_a_pickle_gets_the_present_file_of_its_plugin(tmp_path: Path) -> None:
    host, plugin = Host(), copy_of_plugin("l11", tmp_path)
    host.unload("l11")
    host.load(plugin)
    pickled = pickle.dumps(Parser(Grammar(axioms=["a"]), host=host, backend="l11"))
    first = pickle.loads(pickled)
    assert pickle.loads(pickled)._open() is first._open()
    Path(shutil.copy(plugin, tmp_path / "next")).replace(plugin)
    second = pickle.loads(pickled)
    assert second._open() is not first._open()
    assert first.accepts("a")
    assert second.accepts("a")


def test_a_free_threaded_python_is_refused(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(sys, "abiflags", "t")
    with pytest.raises(ImportError, match="free-threaded"):
        _native._load()
