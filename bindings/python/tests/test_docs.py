"""The manual's sessions print what it says, and the package keeps up with the messages."""

import doctest
import re
from enum import Enum
from pathlib import Path
from typing import Any

import pytest

import intarsia
from conftest import ROOT
from intarsia.v1 import generate_pb2, report_pb2, result_pb2


@pytest.mark.parametrize("name", ["python.md", "nltk.md", "spacy.md", "values.md"])
def test_the_manual_runs_in_an_empty_folder(
    name: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    page = ROOT / "docs" / name
    unfenced = re.sub(r"^```.*", "", page.read_text(), flags=re.MULTILINE)
    sessions = doctest.DocTestParser().get_doctest(unfenced, {}, name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(sessions)
    assert attempted > 0
    assert failed == 0


def test_the_docstring_runs() -> None:
    assert doctest.testmod(intarsia) == (0, 4)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (intarsia.Verdict, result_pb2.Verdict),
        (intarsia.Reason, result_pb2.Reason),
        (intarsia.ChartKind, result_pb2.ChartKind),
        (intarsia.RejectionKind, result_pb2.RejectionKind),
        (intarsia.Extra, result_pb2.Extra),
        (intarsia.Ending, generate_pb2.Ending),
        (intarsia.GrammarClass, report_pb2.GrammarClass),
    ],
)
def test_every_value_of_the_messages_has_a_name(ours: type[Enum], theirs: Any) -> None:
    assert {0, *(member.value for member in ours)} == set(theirs.values())
