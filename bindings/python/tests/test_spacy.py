"""The spaCy component, found through its entry point as a user's pipeline finds it."""

import shutil
import sys
from pathlib import Path
from typing import Any

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc, Span

import intarsia
from conftest import EXAMPLES
from intarsia.spacy import SentenceParser
from test_processes import run


def pipeline(grammar: Path, **config: object) -> Language:
    nlp = spacy.blank("en")
    nlp.add_pipe("intarsia", config={"grammar": str(grammar), **config})
    return nlp


def written(folder: Path, text: str, name: str = "g.cfg") -> Path:
    (folder / name).write_text(text)
    return folder / name


def nodes(doc: Doc) -> list[tuple[str, str]]:
    return [(span.label_, span.text) for span in doc.spans["intarsia"]]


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


def test_the_best_trees_nodes_are_spans(tmp_path: Path) -> None:
    text = "S -> A [0.1] | B [0.8] | C [0.1]\n"
    text += "A -> 'é' V\nB -> 'é' V O\nC -> 'é' V\nV -> 'go' '.'\nO -> ε"
    nlp = pipeline(written(tmp_path, text), attribute="lower_")
    nlp.add_pipe("sentencizer", first=True)
    doc = nlp("go go. É  go.")
    assert nodes(doc) == [("S", "É  go."), ("B", "É  go."), ("V", "go.")]
    assert "(B " in list(doc.sents)[1]._.intarsia_tree
    assert nodes(Doc(nlp.vocab).from_bytes(doc.to_bytes())) == nodes(doc)
    assert not pipeline(tmp_path / "g.cfg", spans_key=None)("é go .").spans


def test_a_backend_that_cannot_rank_trees_gives_any_with_a_warning(tmp_path: Path) -> None:
    nlp = pipeline(written(tmp_path, "S -> 'a' [0.5]"), backend="acsg-basic")
    with pytest.warns(UserWarning, match="cannot rank"):
        assert nodes(nlp("a")) == [("S", "a")]


def test_attributes_and_entities_are_readings(tmp_path: Path) -> None:
    grammar = written(tmp_path, "S -> 'call' Who 'ADV'\nWho -> 'PERSON'")
    nlp = pipeline(grammar, attribute=["text", "lower_", "pos_"], entities=True)
    words, pos = ["Call", "The", " ", "Rock", "soon"], ["VERB", "DET", "SPACE", "PROPN", "ADV"]
    doc = Doc(nlp.vocab, words, pos=pos)
    assert nlp(doc.copy())[:]._.intarsia_verdict == "rejected"
    doc.ents = (Span(doc, 1, 4, "PERSON"),)
    assert nodes(nlp(doc))[1:] == [
        ("call", "Call"),
        ("Who", "The   Rock"),
        ("PERSON", "The   Rock"),
        ("ADV", "soon"),
    ]


@pytest.fixture
def owls(tmp_path: Path) -> Language:
    nlp = pipeline(written(tmp_path, "S -> 'Grey' 'owls' 'sleep' '.'"))
    nlp.add_pipe("sentencizer", first=True)
    return nlp


def test_white_space_alone_is_no_sentence(owls: Language) -> None:
    assert [verdict for verdict in verdicts(owls("Grey owls sleep.\n")) if verdict] == ["accepted"]
    assert owls(" \n")[:]._.intarsia_verdict is None


def test_the_fault_follows_its_token(owls: Language) -> None:
    def faults(doc: Doc) -> list[str | None]:
        indexes = (sentence._.intarsia_fault for sentence in doc.sents)
        return [None if i is None else doc[i : i + 1].text for i in indexes]

    doc = owls("Grey owls sleep. Grey owls wait. Grey owls")
    assert faults(doc) == [None, "wait", ""]
    assert faults(Doc.from_docs([owls("Grey sleep."), doc])) == ["sleep", None, "wait", ""]
    assert faults(list(doc.sents)[1].as_doc(copy_user_data=True)) == ["wait"]
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[0:2])
        retokenizer.merge(doc[4:6])
    assert faults(doc) == [None, "wait", ""]


def test_a_grammar_in_the_config_replaces_the_saved_one(owls: Language, tmp_path: Path) -> None:
    def load(grammar: Path) -> Language:
        config = {"components": {"intarsia": {"grammar": str(grammar)}}}
        return spacy.load(tmp_path / "pipeline", config=config)

    owls.to_disk(tmp_path / "pipeline")
    assert verdicts(load(written(tmp_path, "S -> 'Hoot'", "other.cfg"))("Hoot")) == ["accepted"]
    with pytest.raises(FileNotFoundError):
        load(tmp_path / "misspelt.cfg")
    with pytest.warns(UserWarning, match="differs from the grammar saved"):
        assert verdicts(load(written(tmp_path, "S -> 'Hoot'"))("Hoot")) == ["rejected"]


def test_a_missing_library_harms_only_the_component(tmp_path: Path) -> None:
    package = Path(intarsia.__file__).parent
    shutil.copytree(package, tmp_path / "intarsia", ignore=shutil.ignore_patterns("native"))
    script = "import spacy; nlp = spacy.blank('en'); print(len(nlp('a b')))\n"
    script += "nlp.add_pipe('intarsia', config={'grammar': 'g.cfg'})"
    status, output, errors = run(sys.executable, "-c", script, PYTHONPATH=str(tmp_path))
    assert (status, output) == (1, "2\n")
    assert "holds no libintarsia" in errors


def test_a_doc_keeps_the_parser_that_it_began_with(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    nlp = pipeline(written(tmp_path, "S -> 'owls'"))
    component = nlp.get_pipe("intarsia")
    assert isinstance(component, SentenceParser)
    old, make_sentence = component.parser, component._sentence

    def swap_and_make(*arguments: Any) -> intarsia.Sentence:
        component.from_bytes(intarsia.Grammar.from_text("S -> 'larks'").to_bytes())
        old.close()
        return make_sentence(*arguments)

    monkeypatch.setattr(component, "_sentence", swap_and_make)
    assert [nlp("owls")[:]._.intarsia_verdict for _ in range(2)] == ["accepted", "rejected"]


HOME = "%ebnf\n%list Room\nOrder -> 'dim' Place => {rooms: [Place]}\nPlace -> Room => Room * 2 ^ 70"


def values(doc: Doc) -> list[Any]:
    return [span._.intarsia_value for span in (doc[:], *doc.spans["intarsia"])]


def test_spans_have_their_values(tmp_path: Path) -> None:
    rooms = written(tmp_path, '{"den": 1}', "rooms.json")
    nlp = pipeline(written(tmp_path, HOME), lists={"Room": str(rooms)})
    doc, order = nlp("dim den"), {"rooms": [2**70]}
    assert values(doc) == values(Doc(nlp.vocab).from_bytes(doc.to_bytes()))
    assert values(doc) == [order, order, 2**70, 1]
    component = nlp.get_pipe("intarsia")
    assert isinstance(component, SentenceParser)
    component.bind(Room=["hall"])
    assert values(component(doc)) == [None]


def test_a_saved_pipeline_carries_its_lists(tmp_path: Path) -> None:
    rooms = written(tmp_path, '{"den": 1}', "rooms.json")
    grammar = written(tmp_path, HOME)
    nlp = pipeline(grammar, lists={"Room": str(rooms)})
    nlp.to_disk(tmp_path / "saved")
    rooms.unlink()
    for loaded in spacy.load(tmp_path / "saved"), pipeline(grammar).from_bytes(nlp.to_bytes()):
        assert values(loaded("dim den"))[-1] == 1
    other = {"Room": str(written(tmp_path, '{"den": 2}', "other.json"))}
    changed = spacy.load(tmp_path / "saved", config={"components": {"intarsia": {"lists": other}}})
    assert values(changed("dim den"))[-1] == 2
