"""The spaCy component, found through its entry point as a user's pipeline finds it."""

import shutil
from pathlib import Path

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc

import intarsia
from conftest import EXAMPLES


def pipeline(grammar: Path, **config: object) -> Language:
    nlp = spacy.blank("en")
    nlp.add_pipe("intarsia", config={"grammar": str(grammar), **config})
    return nlp


def verdicts(doc: Doc) -> list[str]:
    return [sentence._.intarsia_verdict for sentence in doc.sents]


def test_each_sentence_is_parsed(tmp_path: Path) -> None:
    grammar = tmp_path / "g.cfg"
    grammar.write_text("S -> 'owls' V '.'\nV -> 'sleep' | 'wait'")
    nlp = pipeline(grammar, attribute="lower_")
    nlp.add_pipe("sentencizer", first=True)
    doc = nlp("Owls  sleep. Owls owls. Owls wait")
    assert verdicts(doc) == ["accepted", "rejected", "rejected"]
    good, wrong, short = doc.sents
    assert good._.intarsia_tree == "(S owls (V sleep) .)"
    assert (doc[wrong._.intarsia_fault].text, wrong._.intarsia_expected) == (
        "owls",
        ("sleep", "wait"),
    )
    assert short._.intarsia_fault == len(doc)
    assert verdicts(Doc(nlp.vocab).from_bytes(doc.to_bytes())) == verdicts(doc)
    assert [verdicts(d) for d in nlp.pipe(["Owls wait.", "Wait."], n_process=2)] == [
        ["accepted"],
        ["rejected"],
    ]


def test_tags_are_parsed_between_markers(tmp_path: Path) -> None:
    grammar = tmp_path / "g.ins"
    grammar.write_text("%markers '<s>' '</s>'\n%axiom '<s>' NN VBZ '</s>'\n('<s>', DT, NN)")
    nlp = pipeline(grammar, attribute="tag_")
    words = ["the", "owl", "sleeps"]
    assert nlp(Doc(nlp.vocab, words, tags=["DT", "NN", "VBZ"]))[:]._.intarsia_verdict == "accepted"
    assert nlp(Doc(nlp.vocab, words, tags=["DT", "VBZ", "NN"]))[:]._.intarsia_fault == 1
    with pytest.raises(intarsia.InputError, match="has no tag_"):
        nlp("the owl sleeps")


def test_a_saved_pipeline_carries_its_grammar(tmp_path: Path) -> None:
    grammar = Path(shutil.copy(EXAMPLES / "english.cfg", tmp_path))
    pipeline(grammar).to_disk(tmp_path / "pipeline")
    grammar.unlink()
    assert spacy.load(tmp_path / "pipeline")("Ada sleeps")[:]._.intarsia_verdict == "accepted"


def test_an_unknown_attribute_is_refused() -> None:
    with pytest.raises(intarsia.ArgumentError, match="tag_"):
        pipeline(EXAMPLES / "english.cfg", attribute="tag")
