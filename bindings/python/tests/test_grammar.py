"""Reading, building, converting, checking, generating and inducing."""

import errno
import gzip
import io
import json
import os
import pickle
import re
from pathlib import Path

import pytest

import intarsia
from conftest import EXAMPLES, example, rebuilt
from intarsia import Axiom, Ending, Grammar, GrammarClass, Parser, Rule, nonterminals

GRAMMARS = sorted(
    p.name for p in EXAMPLES.iterdir() if p.suffix in {".ins", ".cfg", ".pcfg", ".csg"}
)


@pytest.mark.parametrize("name", GRAMMARS)
def test_every_notation_keeps_the_grammar(name: str, tmp_path: Path) -> None:
    grammar = example(name)
    file = tmp_path / "grammar"
    json_text = grammar.to_json()
    for contents in (
        grammar.to_text().encode(),
        grammar.to_text().encode("utf-16"),
        grammar.to_bytes(),
        json_text.encode(),
        json_text.encode("utf-8-sig"),
        json_text.encode("utf-16"),
    ):
        file.write_bytes(contents)
        assert Grammar.load(file) == grammar
    assert Grammar.from_message(grammar.to_message()) == grammar
    assert pickle.loads(pickle.dumps(grammar)) == grammar
    assert rebuilt(grammar) == grammar
    assert hash(rebuilt(grammar)) == hash(grammar)


def test_phrase_rules_built_in_code_equal_their_text() -> None:
    s, det, vowel = nonterminals("S Det Vowel")
    rules = [Rule(s, [det, vowel]), Rule(det, "an", right=vowel, weight=0.5), Rule(vowel, ["S"])]
    text = "S -> Det Vowel\nDet -> 'an' [Vowel] [0.5]\nVowel -> 'S'"
    assert Grammar(rules) == Grammar.from_text(text)
    assert Grammar(rules) != Grammar(rules, start=vowel) == Grammar(rules, start="Vowel")
    assert "\n".join(map(str, rules)) == text


def test_insertions_built_in_code_equal_their_text() -> None:
    built = Grammar(
        [Rule.insertion("<", "a b", "")], axioms=["< >", Axiom([], weight=2)], markers=("<", ">")
    )
    text = "%markers '<' '>'\n%axiom '<' '>'\n%axiom ε [2]\n('<', a b, ε)"
    assert built == Grammar.from_bytes(bytearray(text, "utf-8"))
    assert str(built.rules[0]) == "('<', 'a' 'b', ε)"


def test_the_smallest_grammar_is_built() -> None:
    assert Parser(Grammar(axioms=[""])).accepts("")


def test_spellings_that_agree_in_nfc_are_one_symbol() -> None:
    grammar = Grammar(axioms=["caf\u00e9 cafe\u0301"])
    assert grammar.axioms == (Axiom("caf\u00e9 caf\u00e9"),)


def test_mistakes_in_code_are_named() -> None:
    (s,) = nonterminals("S")
    with pytest.raises(intarsia.GrammarError, match="weight"):
        Grammar([Rule(s, "a", weight=-1)])
    with pytest.raises(TypeError, match="not 7"):
        Grammar([Rule(s, [7])])  # type: ignore[list-item]
    with pytest.raises(intarsia.GrammarError, match="a str is a terminal"):
        Grammar([Rule("S", "a")])
    with pytest.raises(TypeError, match="from_text"):
        Grammar("S -> 'a'")  # type: ignore[arg-type]
    with pytest.raises(TypeError, match="one str"):
        Grammar(axioms="a b")
    with pytest.raises(intarsia.GrammarError):
        Grammar()


def test_an_error_has_its_place_even_after_pickling() -> None:
    with pytest.raises(intarsia.GrammarError) as caught:
        Grammar.from_text("S -> A\nA -> 'open", name="draft.cfg")
    for error in caught.value, pickle.loads(pickle.dumps(caught.value)):
        assert (error.file, error.line, error.column) == ("draft.cfg", 2, 6)
        assert str(error).startswith("draft.cfg:2:6: error: ")
        assert error.diagnostics[0].message in str(error)
    assert caught.exconly().startswith("intarsia.GrammarError: ")


@pytest.mark.parametrize(
    ("contents", "pattern"),
    [
        (b'{\n "rules": [,]}', r"^g:2:\d+: error: .*JSON"),
        (b'{"start": ' + b"9" * 5000 + b"}", r"^g:1:11: error: .*JSON"),
        (b'{"rules": 3}', r"^g:1:11: error: .*rules"),
        (b'{"rules": "\xff"}', r"^g:1:12: error: .*JSON"),
        (b'{"symbols": [{"name": "S"}], "start": 5}', "5"),
    ],
)
def test_bad_json_is_a_grammar_error(contents: bytes, pattern: str) -> None:
    with pytest.raises(intarsia.GrammarError, match=pattern):
        Grammar.from_bytes(contents, name="g")


def test_a_message_about_json_is_escaped_as_the_librarys_are() -> None:
    name = "a\x1b[2J\u202e" + os.fsdecode(b"\xff")
    places = []
    for contents in b'{"rules": 3}', b"S -> 'open":
        with pytest.raises(intarsia.GrammarError) as caught:
            Grammar.from_bytes(contents, name=name)
        assert str(caught.value).isprintable()
        places.append(str(caught.value).partition(":")[0])
    assert places[0] == places[1]
    later = Grammar.from_json('{"axioms": [{}], "\\u001b": 1}')
    assert "\\x1B" in str(later.warnings[0])


def test_an_unknown_json_field_is_a_warning() -> None:
    grammar = example("dyck.ins")
    later = Grammar.from_json(json.dumps(json.loads(grammar.to_json()) | {"novel": 1}), name="g")
    assert later == grammar
    (warning,) = later.warnings
    assert re.fullmatch(r"g:1:\d+: warning: unknown fields .*novel.*", str(warning))


def test_any_binary_stream_is_read_up_to_the_limit(tmp_path: Path) -> None:
    packed = tmp_path / "dyck.ins.gz"
    packed.write_bytes(gzip.compress((EXAMPLES / "dyck.ins").read_bytes()))
    with gzip.open(packed) as stream:
        assert Grammar.load(stream) == example("dyck.ins")
    with pytest.raises(intarsia.TooLargeError, match=r"^/dev/zero: error: .* 512 MiB"):
        Grammar.load("/dev/zero")


def test_a_file_name_need_not_be_utf8(tmp_path: Path) -> None:
    file = tmp_path / os.fsdecode(b"caf\xe9.cfg")
    file.write_text("S -> 'a'")
    assert Grammar.load(file).to_message().source.endswith(".cfg")


def test_files_fail_as_python_files_do(tmp_path: Path) -> None:
    with pytest.raises(FileNotFoundError):
        Grammar.load(tmp_path / "absent")
    with pytest.raises(TypeError, match="binary mode"):
        Grammar.load(io.StringIO("S -> 'a'"))  # type: ignore[arg-type]


def test_check_gives_class_backends_and_warnings() -> None:
    report = example("dyck.ins").check()
    assert (report.grammar_class, report.weight) == (GrammarClass.INSERTION, (2, 0, 0))
    assert (report.rule_count, report.axiom_count, report.terminal_count) == (1, 1, 2)
    assert report.chosen == report.backends[0] == "l11"
    assert report.refusals["simple"].line is not None

    grammar = Grammar.from_text("S -> Noun | Nuon\nNoun -> 'owl'")
    report = grammar.check()
    assert (report.grammar_class, report.acyclic) == (GrammarClass.CONTEXT_FREE, True)
    for warnings in grammar.warnings, report.warnings:
        assert any("Nuon" in w.message and w.line == 1 for w in warnings)


def test_generate_lists_and_samples(dyck: Parser) -> None:
    listed = dyck.grammar.generate(max_length=4)
    assert sorted(map("".join, listed)) == ["", "aabb", "ab", "abab"]
    assert listed.ending is Ending.MAX_LENGTH
    assert Grammar.from_text("S -> 'a' | 'b'").generate().ending is Ending.EXHAUSTED
    drawn = dyck.grammar.generate(30, seed=1)
    assert len(drawn) == 30
    assert drawn == dyck.grammar.generate(30, seed=1)
    assert all(dyck.recognize_all(drawn))


def test_generate_keeps_what_it_found_before_a_limit(dyck: Parser) -> None:
    found = dyck.grammar.generate(max_length=200, limits=intarsia.Limits(max_memory=1 << 20))
    assert (found.ending, found.reason) == (Ending.STOPPED, intarsia.Reason.MEMORY_LIMIT)
    assert found[:2] == ((), ("a", "b"))


def test_to_cfg_refuses_contexts() -> None:
    with pytest.raises(intarsia.UnsupportedError):
        example("anbncn.csg").to_cfg()


def test_an_induced_grammar_accepts_its_trees() -> None:
    treebank = EXAMPLES / "tiny.conllu"
    induced = intarsia.induce(treebank, column="upos")
    assert (induced.trees_used, len(induced.skipped)) == (5, 1)
    assert induced.skipped[0].file == str(treebank)
    verdicts = list(Parser(induced.grammar).recognize_file(treebank, column="upos"))
    assert verdicts[:5] == [intarsia.Verdict.ACCEPTED] * 5


def test_a_smoothed_grammar_scores_orders_that_it_never_saw() -> None:
    treebank = EXAMPLES / "tiny.conllu"
    seen = list(next(intarsia.read_sentences(treebank, column="upos")).content)
    assert not Parser(intarsia.induce(treebank, column="upos").grammar).accepts(seen[::-1])
    smoothed = Parser(intarsia.induce(treebank, column="upos", smooth=True).grammar)
    usual, unusual = smoothed.tree(seen).log_weight, smoothed.tree(seen[::-1]).log_weight
    assert usual is not None
    assert unusual is not None
    assert usual > unusual


def test_a_warning_has_a_code_and_an_error_has_none() -> None:
    (warning,) = Grammar.from_text("S -> 'a' | 'a'").check().warnings
    assert warning.code == "duplicate"
    with pytest.raises(intarsia.GrammarError) as caught:
        Grammar.from_text("S -> 'open")
    assert caught.value.diagnostics[0].code is None


def test_a_file_that_opens_and_cannot_be_read_is_an_os_error() -> None:
    with pytest.raises(OSError, match=os.strerror(errno.EIO)) as caught:
        Grammar.load("/proc/self/mem")  # Nothing is mapped at address 0.
    assert caught.value.errno == errno.EIO


def test_only_a_path_includes_files(tmp_path: Path) -> None:
    (tmp_path / "rooms.cfg").write_text("Room -> 'hall'")
    (tmp_path / "main.cfg").write_text(text := "%include 'rooms.cfg'\nS -> 'in' Room")
    assert len(Grammar.load(tmp_path / "main.cfg").rules) == 2
    with pytest.raises(intarsia.GrammarError, match="path"):
        Grammar.load(io.BytesIO(text.encode()))
    with pytest.raises(FileNotFoundError, match="en/absent"):
        Grammar.load("en/absent")
    assert Parser(Grammar.load("en/numbers")).value("twenty five") == 25
