"""What users stored with release 1.0.0, as released/store_1_0.py did, opens whole."""

import math
import pickle
from pathlib import Path
from typing import Any

import nltk
import pytest
import spacy
from spacy.tokens import Doc

import intarsia
from compare_with_nltk import spelt
from conftest import rebuilt
from intarsia import Grammar, Parser

RELEASED = Path(__file__).with_name("released") / "1.0"
OWLS = ["owls", "owls", "owls", "wait", "."]


@pytest.fixture(scope="module")
def stored() -> dict[str, Any]:
    objects: dict[str, Any] = pickle.loads((RELEASED / "objects.pickle").read_bytes())
    return objects


def test_grammars_and_their_parts(stored: dict[str, Any]) -> None:
    grammar = stored["grammar"]
    assert grammar == Grammar(stored["rules"]) == rebuilt(grammar)
    assert (grammar.split, grammar.ignore_case, grammar.start.hidden) == ("words", False, False)
    assert stored["axioms"] == (intarsia.Axiom(""),)
    assert stored["report"].rule_count == grammar.check().rule_count
    assert set(stored["generated"]) == set(grammar.generate(2))
    assert Parser(stored["induced"].grammar).accepts("INTJ")


def test_parsers_and_sentences(stored: dict[str, Any]) -> None:
    parser = stored["parser"]
    assert parser.parse(stored["sentence"]).sentence_id == "s2"
    assert stored["sentence"] == intarsia.Sentence(["owls", "sleep", "."], "s2", 4)
    assert parser.tree(OWLS).log_weight == pytest.approx(math.log(0.75**3 * 0.25**2 * 0.5))
    assert stored["character_parser"].accepts("(())")


def test_results_and_errors(stored: dict[str, Any]) -> None:
    accepted, rejected = stored["accepted"], stored["rejected"]
    assert (accepted.count, accepted.derivations) == (2, stored["derivations"])
    assert accepted.render("tree") == stored["brackets"]
    stored["parser"].verify(OWLS, stored["derivations"][1])
    assert rejected.rejection == stored["rejection"] == stored["parser"].parse("owls .").rejection
    assert (rejected.line, rejected.tree) == (3, None)
    assert stored["reason"] is intarsia.Reason.TIME_LIMIT
    assert (stored["error"].line, stored["error"].column) == (1, 6)
    assert isinstance(stored["undecided"], intarsia.UndecidedError)


def test_nltk_parsers(stored: dict[str, Any]) -> None:
    ours = stored["chart_parser"]
    expected = spelt(nltk.ChartParser(ours.grammar()).parse(OWLS))
    assert spelt(ours.parse(OWLS)) == spelt(stored["viterbi_parser"].parse(OWLS)) == expected
    assert ours._compiled.parser._limits.timeout == 60


def test_spacy_pipelines_and_docs(stored: dict[str, Any]) -> None:
    def annotations(doc: Doc) -> list[tuple[object, ...]]:
        return [(s._.intarsia_verdict, s._.intarsia_tree, s._.intarsia_fault) for s in doc.sents]

    expected = [("accepted", "(S (N owls) (V sleep) .)", None), ("rejected", None, 5)]
    nlp = spacy.load(RELEASED / "pipeline", exclude=["vocab", "tokenizer"])
    assert annotations(Doc(nlp.vocab).from_bytes(stored["doc"])) == expected
    assert annotations(nlp("Owls sleep. Owls owls.")) == expected
    assert (
        annotations(stored["component"](nlp("Owls sleep. Owls owls.", disable=["intarsia"])))
        == expected
    )
