import shutil
from pathlib import Path

import pytest

from intarsia import Grammar, Parser, Tree, backends

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "docs" / "examples"

# With the `slow` parser, this takes far longer than any test runs.
ENDLESS = "0 1" + " 0" * 60


def example(name: str) -> Grammar:
    return Grammar.load(EXAMPLES / name)


def rebuilt(grammar: Grammar) -> Grammar:
    """The grammar, made anew from its views."""
    return Grammar(
        grammar.rules,
        start=grammar.start,
        axioms=grammar.axioms,
        markers=grammar.markers,
        split=grammar.split,
        ignore_case=grammar.ignore_case,
        keep_newlines=grammar.keep_newlines,
        skip=grammar.skip,
    )


def copy_of_plugin(name: str, folder: Path) -> Path:
    (path,) = (backend.path for backend in backends() if backend.name == name)
    return Path(shutil.copy(path, folder))


def parser_for(text: str) -> Parser:
    return Parser(Grammar.from_text(text))


def texts(tree: Tree | None, name: str) -> list[str]:
    assert tree is not None
    return [node.text for node in tree.find_all(name)]


@pytest.fixture
def dyck() -> Parser:
    return Parser(example("dyck.ins"))


@pytest.fixture
def english() -> Parser:
    return Parser(example("english.cfg"))


@pytest.fixture
def slow() -> Parser:
    return Parser(example("doubling.csg"), backend="acsg-basic")
