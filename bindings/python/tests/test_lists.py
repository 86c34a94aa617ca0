"""Lists: made, bound, shared and pickled, and matching as quoted terminals do."""

import gc
import io
import pickle
import random
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest

import intarsia
from conftest import parser_for, rebuilt
from intarsia import Entry, EntryList, Grammar, Listed, Nonterminal, Parser, Rule

HOME = "%split tokens\n%ignore-case\n%list Room\nS -> 'dim' Room"
ROOMS = {"living room": "living", "Küche": {"floor": [0, None]}, "attic": 2**80, "void": None}


def test_a_list_gives_its_values() -> None:
    parser = Parser(Grammar.from_text(HOME), lists={"Room": ROOMS})
    texts = ["dim Living  Room", "dim KU\u0308CHE", "dim attic", "dim void"]
    assert [parser.value(text) for text in texts] == list(ROOMS.values())
    assert str(parser.tree("dim attic")) == "(S dim (Room attic))"
    assert not parser.accepts("dim living")
    assert {entry.text: entry.value for entry in parser.lists["Room"]} == ROOMS


def test_entries_come_in_any_form() -> None:
    given: list[Any] = ["hall", ("den", 1), Entry("loft", [], 0.5)]
    made = EntryList(iter(given))
    assert list(made) == [("hall", "hall", 1), ("den", 1, 1), ("loft", [], 0.5)]
    assert list(EntryList(made)) == list(pickle.loads(pickle.dumps(made))) == list(made)
    assert (len(made), len(EntryList())) == (3, 0)
    assert not parser_for(HOME).bind(Room=[]).accepts("dim")


@pytest.mark.parametrize(
    ("entries", "kind"),
    [
        ("rooms.txt", TypeError),
        ([1], TypeError),
        ({"a": object()}, TypeError),
        ({"a": float("nan")}, ValueError),
        ([("a", 1, 0)], intarsia.ArgumentError),
        ([("a", 1, float("inf"))], intarsia.Error),
    ],
)
def test_bad_entries_are_refused(entries: Any, kind: type[Exception]) -> None:
    with pytest.raises(kind):
        EntryList(entries)


@pytest.mark.parametrize(
    ("name", "contents"),
    [
        ("rooms.txt", b"hall\nthe den\tden\n"),
        ("rooms.csv", b'\xef\xbb\xbfhall\r\n"the den",den\r\n'),
        ("rooms.json", b'{"hall": "hall", "the den": "den"}'),
    ],
)
def test_a_file_is_read_by_its_ending(name: str, contents: bytes, tmp_path: Path) -> None:
    (tmp_path / name).write_bytes(contents)
    stream = io.BytesIO(contents)
    stream.name = name
    bound = parser_for(HOME).bind(Room=tmp_path / name).lists["Room"]
    for made in bound, EntryList.load(stream), EntryList.from_bytes(contents, name=name):
        assert list(made) == [("hall", "hall", 1), ("the den", "den", 1)]


def test_binding_leaves_the_old_parser_as_it_was() -> None:
    parser = parser_for("%list A\n%list B\nS -> A B")
    assert parser.grammar.lists == ("A", "B")
    half = parser.bind(A={"x": 1})
    whole = half.bind(B={"y": 2})
    other = whole.bind(A={"x": 3})
    for unready, missing in (parser, "A"), (half, "B"):
        with pytest.raises(intarsia.ArgumentError, match=f"the list {missing} "):
            unready.accepts("x y")
        unready.close()
    with pytest.raises(intarsia.ArgumentError, match="no list"):
        whole.bind(C=[])
    tree = whole.tree("x y")
    del parser, half, whole, unready
    gc.collect()
    assert (tree.value, other.value("x y")) == ({"A": 1, "B": 2}, {"A": 3, "B": 2})


def test_threads_bind_and_share_lists() -> None:
    parser, shared = parser_for("%list A\n%list B\nS -> A B"), EntryList({"x": 0})

    def serve(user: int) -> Any:
        return parser.bind(A=shared, B={"y": user}).value("x y")["B"]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(serve, range(200))) == list(range(200))


def test_a_pickle_carries_the_lists() -> None:
    parser = parser_for(HOME).bind(Room=ROOMS)
    first, second = (pickle.loads(pickle.dumps(parser)) for _ in range(2))
    assert first.value("dim attic") == 2**80
    assert first.lists["Room"] is second.lists["Room"]
    assert pickle.loads(pickle.dumps(parser.parse("dim attic"))).tree.value == 2**80


def test_of_one_text_the_same_case_wins_then_the_heaviest_then_the_first() -> None:
    entries: list[Any] = [("Den", 1, 1), ("den", 2, 2), ("den", 3, 5), ("den", 4, 5)]
    parser = parser_for(HOME).bind(Room=entries)
    assert parser.values(["dim Den", "dim den", "dim DEN"]) == [1, 3, 3]


def test_weights_choose_among_entries() -> None:
    parser = parser_for("%ebnf\n%split tokens\n%list A\nS -> A+")
    for weight, expected in (0.5, [1, 2]), (2, [3]):
        assert parser.bind(A=[("x", 1), ("y", 2), ("x y", 3, weight)]).value("x y") == expected


def test_the_builder_has_lists() -> None:
    room = Nonterminal("Room")
    built = Grammar([Rule(room, Listed("Room"))])
    assert Parser(built, lists={"Room": {"den": 1}}).value("den") == 1
    read = Grammar.from_text(HOME)
    assert Rule(room, Listed("Room")) in read.rules
    assert rebuilt(read) == read == Grammar.from_text(read.to_text())


def test_generate_draws_on_lists() -> None:
    sentences = Grammar.from_text(HOME).generate(lists={"Room": ["den", "living room"]})
    assert sorted(" ".join(tokens) for tokens in sentences) == ["dim den", "dim living room"]


@pytest.mark.parametrize("ignore_case", [False, True])
@pytest.mark.parametrize("split", ["words", "tokens", "text", "raw", "characters"])
def test_entries_match_as_quoted_terminals_do(split: Any, ignore_case: bool) -> None:
    dice = random.Random(24)
    parts = ["a", "A", "b", "é", "e\u0301", "1", "-", " ", " "]

    def spelt(most: int) -> str:
        return "".join(dice.choices(parts, k=dice.randint(1, most))).strip() or "a"

    def made(rules: str) -> Parser:
        text = f"%ebnf\nS -> X+\n{rules}"
        return Parser(Grammar.from_text(text, split=split, ignore_case=ignore_case))

    for _ in range(30):
        entries = sorted({spelt(4) for _ in range(5)})
        quoted = made("X -> " + " | ".join(f"'{entry}'" for entry in entries))
        listed = made("%list X").bind(X=[(entry, 0) for entry in entries])
        texts = [dice.choice(["", " "]).join(dice.choices(entries, k=2)) for _ in range(10)]
        texts += [*map(str.upper, texts), *(spelt(5) for _ in range(10))]
        for text, expected in zip(texts, quoted.recognize_all(texts), strict=True):
            assert listed.recognize(text) is expected, (entries, text)
            assert not expected or set(listed.value(text)) == {0}, (entries, text)
