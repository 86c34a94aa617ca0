"""What users stored with release 1.2, as released/store_1_2.py did, opens whole.

The examples of that release run too, unchanged.
"""

import math
import pickle
import subprocess
import sys
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import nltk
import pytest
import spacy
from spacy.tokens import Doc, Span

import intarsia
from compare_with_nltk import spelt
from conftest import ROOT, rebuilt
from intarsia import Grammar, Limits, Parser, Reading, Sentence
from intarsia.v1 import generate_pb2, result_pb2
from test_processes import DYCK_VERDICTS, run

RELEASED = Path(__file__).with_name("released") / "1.2"
TOKENS = ("Remind", "Ada", "King", "to", "call", "Zoë", "in", "2", "hours")
TEXT = "Remind Ada  King to call Zoë in 2 hours"
READING = Reading(1, 3, "PERSON", 0.25)
TREE = (
    "(Reminder Remind (PERSON Ada  King) to (Task call Zoë) in (Duration (Number 2) (Unit hours)))"
)


@pytest.fixture(scope="module")
def stored() -> dict[str, Any]:
    objects: dict[str, Any] = pickle.loads((RELEASED / "objects.pickle").read_bytes())
    return objects


@pytest.mark.parametrize(
    ("source", "accepted", "rejected"),
    [
        ("reminder.cfg", "Please REMIND me to eat in 1 hour and 5 minutes!", "remind me to eat"),
        ("address.abnf", "a.Bc:HTTP", "a.b:8"),
    ],
)
def test_grammar_files(source: str, accepted: str, rejected: str) -> None:
    files = sorted(RELEASED.glob(f"{Path(source).stem}.*"))
    assert len(files) == 4, "the source, the text that was written, binary and JSON"
    expected = Parser(Grammar.load(RELEASED / source)).tree(accepted)
    for file in files:
        grammar = Grammar.load(file)
        assert grammar.warnings == ()
        parser = Parser(grammar)
        assert (parser.tree(accepted), parser.accepts(rejected)) == (expected, False), file
    binary, json = (Grammar.load((RELEASED / source).with_suffix(s)) for s in (".bin", ".json"))
    assert binary == json == rebuilt(binary)


def test_serialized_sentences_and_results(stored: dict[str, Any]) -> None:
    (sentence,) = intarsia.read_sentences(RELEASED / "sentences.jsonl", input="json")
    assert sentence == Sentence(TOKENS, line=1, readings=[READING], text=TEXT)
    message = generate_pb2.Sentence.FromString((RELEASED / "sentence.bin").read_bytes())
    assert intarsia._reader._sentence_from(message, 1) == sentence

    serialized = (RELEASED / "results.bin").read_bytes()
    results = result_pb2.Results.FromString(serialized)
    results.DiscardUnknownFields()
    assert results.SerializeToString() == serialized
    compiled = Parser(Grammar.load(RELEASED / "reminder.bin"))._open()
    accepted, rejected = (intarsia.Result(each, compiled) for each in results.results)
    assert (str(accepted.tree), accepted.render("tree")) == (TREE, stored["rendering"].text)
    assert rejected.rejection == stored["rejection"]


def test_every_value_has_all_of_todays_fields(stored: dict[str, Any]) -> None:
    values = list(stored.values())
    while values:
        value = values.pop()
        if is_dataclass(value):
            values += (getattr(value, field.name) for field in fields(value))
        elif isinstance(value, dict):
            values += value.values()
        elif isinstance(value, tuple):
            assert len(value) == len(getattr(value, "_fields", value))
            values += value
    for (kind, name), member in stored["members"].items():
        assert member is getattr(intarsia, kind)[name]


def test_grammars_and_their_parts(stored: dict[str, Any]) -> None:
    grammar = Grammar(stored["rules"], start=stored["start"], split="text", ignore_case=True)
    assert grammar == stored["grammar"] == Grammar.load(RELEASED / "reminder.bin")
    pattern = intarsia.Pattern("a+", ignore_case=True)
    assert stored["symbols"] == (intarsia.ANY, intarsia.Caseless("a"), pattern)
    assert stored["axioms"] == (intarsia.Axiom(""),)
    report, generated = stored["report"], stored["generated"]
    assert (report.weight, report.backends) == ((2, 0, 0), ("l11", "general"))
    assert "too short" in report.refusals["simple"].message
    assert (list(generated), generated.ending) == ([(), ("(", ")")], intarsia.Ending.COUNT)
    assert Parser(stored["induced"].grammar).accepts("VERB NOUN")
    assert (stored["backend"].name, stored["backend"].path) == ("simple", Path("simple.so"))


def test_parsers_and_sentences(stored: dict[str, Any]) -> None:
    parser, sentence = stored["parser"], stored["sentence"]
    assert parser._limits == stored["limits"] == Limits(timeout=60, max_memory=2**28, threads=2)
    assert sentence == Sentence(list(TOKENS), "s1", 3, readings=[stored["reading"]], text=TEXT)
    assert (stored["reading"], parser.tree(sentence)) == (READING, stored["tree"])
    assert parser.accepts(stored["tagged"])
    by_characters = stored["character_parser"]
    assert (by_characters.backend, by_characters.accepts("(())")) == ("general", True)


def test_results_and_trees(stored: dict[str, Any]) -> None:
    accepted, tree, (derivation,) = stored["accepted"], stored["tree"], stored["derivations"]
    assert (accepted.count, accepted.sentence_id, accepted.line) == (1, "s1", 3)
    assert (accepted.tree, str(tree), tree.source) == (tree, TREE, TEXT)
    assert tree.log_weight == pytest.approx(math.log(0.5 * 0.25 * 0.01**2))
    assert (stored["subtree"], stored["subtree"].span) == (tree.find("Task"), (20, 28))
    assert (accepted.derivations, derivation.steps[0]) == ((derivation,), stored["step"])
    stored["parser"].verify(stored["sentence"], derivation)
    assert stored["parser"].render(stored["sentence"], "tree", best=True) == stored["rendering"]
    why = stored["rejection"]
    assert (why.expected, why.offset, why.line, why.column) == (("to",), 10, 2, 1)
    assert stored["rejected"].rejection == why
    chart = intarsia.Chart(intarsia.ChartKind.GAP_TABLE, 2, (intarsia.Edge(0, 1, ""),))
    assert (stored["charted"].chart, stored["chart"], stored["edge"]) == (chart, chart, (0, 1, ""))
    late = intarsia.Omission(intarsia.Extra.COUNT, intarsia.Reason.TIME_LIMIT, "late")
    assert stored["omission"] == late


def test_errors(stored: dict[str, Any]) -> None:
    for name, error in stored["errors"].items():
        assert type(error) is getattr(intarsia, name)
        assert (str(error), error.diagnostics) == ("text", (stored["diagnostic"],))
        assert (error.file, error.line, error.column) == ("a.cfg", 1, 2)
    assert stored["rejected_error"].rejection == stored["rejection"]
    assert stored["stopped_error"].reason is intarsia.Reason.MEMORY_LIMIT


def test_nltk_parsers(stored: dict[str, Any]) -> None:
    words = ["owls", "owls", "owls", "wait", "."]
    for ours in stored["adapters"]:
        assert spelt(ours.parse(words)) == spelt(nltk.ChartParser(ours.grammar()).parse(words))


def test_spacy_pipelines_and_docs(stored: dict[str, Any]) -> None:
    nlp = spacy.load(RELEASED / "pipeline", exclude=["vocab", "tokenizer"])
    text = "Remind me to eat in 2 hours. Remind me at noon."
    kept, unpickled = Doc(nlp.vocab).from_bytes(stored["doc"]), stored["component"]
    for doc in kept, nlp(text), unpickled(nlp(text, disable=["intarsia"])):
        good, bad = (sentence._ for sentence in doc.sents)
        assert good.intarsia_tree == (
            "(Reminder (remind Remind) me to (Task eat) in (Duration (Number 2) (Unit hours)) .)"
        )
        assert (bad.intarsia_fault, list(bad.intarsia_expected)) == (10, ["to"])
        slots = [span.text for span in doc.spans["slots"] if span.label_ in ("Task", "Duration")]
        assert slots == ["eat", "2 hours"]
    for component in nlp.get_pipe("intarsia"), unpickled:
        doc = nlp("Remind Ada King to eat in 2 hours", disable=["intarsia"])
        doc.set_ents([Span(doc, 1, 3, "PERSON")])
        assert component(doc)[:]._.intarsia_verdict == "accepted"


def test_the_examples_run_unchanged(tmp_path: Path) -> None:
    archive = ROOT / "tests" / "packaging" / "baseline" / "examples-1.2.0.tar.gz"
    subprocess.run(["tar", "-xf", archive, "-C", tmp_path], check=True)
    programs = tmp_path / "bindings" / "python" / "examples"
    grammar, sentences = (tmp_path / "docs" / "examples" / f"dyck.{e}" for e in ("ins", "txt"))

    slots = "Task (13, 28) call in the cat\nNumber (32, 33) 1\nNumber (43, 45) 15\n"
    slots += "Unit (34, 38) hour\nUnit (46, 53) minutes\n"
    assert run(sys.executable, programs / "timer.py") == (0, slots, "")
    command: list[str | Path] = [sys.executable, programs / "verdicts.py", grammar]
    assert subprocess.check_output(command, input=sentences.read_text(), text=True) == DYCK_VERDICTS
    status, output, errors = run(sys.executable, programs / "dask_corpus.py", grammar, sentences)
    assert (status, output) == (0, DYCK_VERDICTS), errors
