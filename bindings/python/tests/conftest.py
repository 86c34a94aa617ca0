from pathlib import Path

import pytest

from intarsia import Grammar, Parser

ROOT = Path(__file__).parents[3]
EXAMPLES = ROOT / "docs" / "examples"

# With the `slow` parser, this takes far longer than any test runs.
ENDLESS = "0 1" + " 0" * 60


def example(name: str) -> Grammar:
    return Grammar.load(EXAMPLES / name)


@pytest.fixture
def dyck() -> Parser:
    return Parser(example("dyck.ins"))


@pytest.fixture
def english() -> Parser:
    return Parser(example("english.cfg"))


@pytest.fixture
def slow() -> Parser:
    return Parser(example("doubling.csg"), backend="acsg-basic")
