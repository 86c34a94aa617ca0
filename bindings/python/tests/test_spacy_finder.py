"""The spaCy component that searches."""

import pickle
from pathlib import Path
from typing import Any

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc, Span

from test_search import AMOUNTS, COSTLY, STOPS
from test_spacy import written


def pipeline(grammar: Path, **config: object) -> Language:
    nlp = spacy.blank("en")
    nlp.add_pipe("intarsia_finder", config={"grammar": str(grammar), **config})
    return nlp


def found(doc: Doc) -> list[tuple[str, str, Any]]:
    return [(s.label_, s.text, s._.intarsia_value) for s in doc.spans["intarsia_finder"]]


def test_matches_become_spans_with_values(tmp_path: Path) -> None:
    nlp = pipeline(written(tmp_path, AMOUNTS))
    nlp.add_pipe("sentencizer", first=True)
    doc = nlp("Zoë 🛒  paid €12. It was 3 \n kg.\n")
    wanted = [("Price", "€12", {"euros": 12}), ("Weight", "3 \n kg", {"grams": 3000})]
    assert found(doc) == found(Doc(nlp.vocab).from_bytes(doc.to_bytes())) == wanted
    assert not doc.ents
    assert found(nlp("")) == found(nlp(" ")) == []


def test_a_match_takes_the_whole_of_each_token_that_it_touches(tmp_path: Path) -> None:
    nlp = pipeline(written(tmp_path, AMOUNTS))
    doc = nlp(Doc(nlp.vocab, words=["for", "€1/€2", "each"]))
    assert found(doc) == [("Price", "€1/€2", {"euros": 1})]


def test_of_entities_that_overlap_the_longest_stays(tmp_path: Path) -> None:
    nlp = pipeline(written(tmp_path, AMOUNTS), annotate_ents=True, spans_key=None)
    doc = nlp.make_doc("3 kg at The 5 kg Shop")
    doc.set_ents([Span(doc, 0, 1, "CARDINAL"), Span(doc, 3, 7, "ORG")])
    assert [(e.label_, e._.intarsia_value) for e in nlp(doc).ents] == [
        ("Weight", {"grams": 3000}),
        ("ORG", None),
    ]
    assert not doc.spans


def test_lemmas_tags_and_entities_are_readings(tmp_path: Path) -> None:
    grammar = written(tmp_path, "%ebnf\nDeal -> 'ORG' 'buy' What => What\nWhat -> 'NOUN'")
    nlp = pipeline(grammar, attribute=["text", "lemma_", "pos_"], entities=True)
    doc = Doc(
        nlp.vocab,
        words=["So", "Acme", "Inc", "bought", "owls"],
        lemmas=["so", "Acme", "Inc", "buy", "owl"],
        pos=["ADV", "PROPN", "PROPN", "VERB", "NOUN"],
        ents=["O", "B-ORG", "I-ORG", "O", "O"],
    )
    assert found(nlp(doc)) == [("Deal", "Acme Inc bought owls", "owls")]


def test_all_and_max_span_are_passed_on(tmp_path: Path) -> None:
    nlp = pipeline(written(tmp_path, "S -> 'x' | S 'x'"), all=True, max_span=2)
    assert [text for _, text, _ in found(nlp("x x x"))] == ["x x", "x", "x x", "x", "x"]


def test_a_parse_after_it_leaves_its_values(tmp_path: Path) -> None:
    grammar = written(tmp_path, AMOUNTS)
    nlp = pipeline(grammar)
    nlp.add_pipe("intarsia", config={"grammar": str(grammar)})
    assert found(nlp("for € 5")) == [("Price", "€ 5", {"euros": 5})]


def test_at_a_limit_it_warns_and_keeps_the_matches_so_far(tmp_path: Path) -> None:
    nlp = pipeline(written(tmp_path, COSTLY), max_memory=1 << 20)
    with pytest.warns(UserWarning, match="stopped at character 6"):
        assert len(found(nlp(STOPS))) == 2


def test_it_is_saved_with_its_grammar_and_lists(tmp_path: Path) -> None:
    grammar = written(tmp_path, "%split tokens\n%list Room\nPlace -> 'in' Room")
    rooms = written(tmp_path, "the den\t4\n", "rooms.txt")
    nlp = pipeline(grammar, lists={"Room": str(rooms)})
    nlp.to_disk(tmp_path / "pipeline")
    grammar.unlink()
    rooms.unlink()
    from_bytes = pipeline(grammar).from_bytes(nlp.to_bytes())
    for loaded in spacy.load(tmp_path / "pipeline"), from_bytes, pickle.loads(pickle.dumps(nlp)):
        assert found(loaded("Sit in the den.")) == [("Place", "in the den", 4)]
