"""Raw text: patterns, splits and case, in grammar text and in code."""

import pickle
import runpy
from pathlib import Path

import pytest

import intarsia
from conftest import ROOT, parser_for, rebuilt, texts
from intarsia import ANY, Caseless, Grammar, Nonterminal, Parser, Pattern, Rule, nonterminals

TIMER = ROOT / "bindings" / "python" / "examples" / "timer.py"


def test_the_timer_example_gives_its_value(capsys: pytest.CaptureFixture[str]) -> None:
    parser = runpy.run_path(str(TIMER))["parser"]
    assert capsys.readouterr().out == "{'task': 'call in the cat', 'seconds': 4500}\n"
    assert texts(parser.tree("SET A TIMER FOR 2.5 Minutes!"), "Number") == ["2.5"]
    assert len(TIMER.read_text().splitlines()) <= 16


def test_a_rejection_says_what_was_expected_as_it_is_written() -> None:
    parser = parser_for("%ebnf\n%split text\nS -> 'für' (/[0-9]+/ | 'eine')+ 'Tage'")
    with pytest.raises(intarsia.RejectedError, match=r"/\[0-9\]\+/") as caught:
        parser.tree("\nfür, Tage")
    why = caught.value.rejection
    assert why is not None
    assert (why.expected, why.expected_patterns) == (("eine",), ("/[0-9]+/",))
    assert (why.offset, why.line, why.column) == (4, 2, 4)


@pytest.mark.parametrize("split", ["text", "tokens"])
def test_a_rejection_has_the_name_of_a_pattern_beside_it(split: str) -> None:
    parser = parser_for(f"%ebnf\n%split {split}\nS -> 'wait for' Amount\nAmount -> /[0-9]+/")
    with pytest.raises(intarsia.RejectedError, match="expected Amount") as caught:
        parser.tree("wait for it")
    for why in caught.value.rejection, parser.parse("wait for it").rejection:
        assert why is not None
        assert (why.position, why.column, why.expected_patterns) == (2, 10, ("/[0-9]+/",))
        assert why.expected_names == (("/[0-9]+/", "Amount"),)


def test_every_kind_of_symbol_is_built_in_code() -> None:
    s, name = nonterminals("S Name")
    (rest,) = nonterminals("_rest", hidden=True)
    rules = [
        Rule(s, [Caseless("call"), name, rest]),
        Rule(name, ANY),
        Rule(rest, ["at", Pattern("[0-9]+/[0-9]+"), Pattern("[ap]m", ignore_case=True)]),
    ]
    lines = ["S -> 'call'i Name _rest", "Name -> .", r"_rest -> 'at' /[0-9]+\/[0-9]+/ /[ap]m/i"]
    assert list(map(str, rules)) == lines
    built = Grammar(rules, split="text")
    assert (built.rules, built.split, built.ignore_case) == (tuple(rules), "text", False)
    assert pickle.loads(pickle.dumps(rules)) == rules
    for grammar in (
        built,
        Grammar.from_text("\n".join(["%ebnf", "%split text", *lines])),
        Grammar.from_text(built.to_text()),
    ):
        parser = Parser(grammar)
        assert str(parser.tree("CALL Bo at 1/2PM")) == "(S CALL (Name Bo) at 1/2 PM)"
        assert not parser.accepts("call Bo AT 1/2pm")
    assert Parser(Grammar(rules, split="text", ignore_case=True)).accepts("call Bo AT 1/2pm")
    assert Grammar(rules, start="_rest").start == rest


def test_views_and_pickles_keep_a_grammar_with_operators() -> None:
    grammar = Grammar.from_text(
        "%ebnf\n%split text\n%ignore-case\nS -> ('a' | 'b'i)+ _x? .\n_x -> /x+/ '.' 'a'i"
    )
    assert rebuilt(grammar) != Grammar(grammar.rules, split="text")
    expected = Parser(grammar).parse("A b xx. a !", derivations=9, best=True)
    assert expected
    for kept in (
        rebuilt(grammar),
        pickle.loads(pickle.dumps(grammar)),
        Grammar.from_json(grammar.to_json()),
    ):
        assert kept == grammar
        result = Parser(kept).parse("A b xx. a !", derivations=9, best=True)
        assert (result.trees, str(result)) == (expected.trees, str(expected))


def test_terminals_are_not_normalized_under_the_raw_split() -> None:
    s = Nonterminal("S")
    parser = Parser(Grammar([Rule(s, ["\u00e9", " ", "e\u0301"])], split="raw"))
    assert parser.grammar.rules[0].replacement == ("\u00e9", " ", "e\u0301")
    assert parser.accepts("\u00e9 e\u0301")
    assert not parser.accepts("e\u0301 \u00e9")


def test_options_override_a_file_of_any_form(tmp_path: Path) -> None:
    plain = Grammar.from_text("S -> Call '!'\nCall -> 'hey' ',' 'you'")
    file = tmp_path / "grammar"
    for contents in plain.to_text().encode(), plain.to_bytes(), plain.to_json().encode():
        file.write_bytes(contents)
        grammar = Grammar.load(file, start="Call", split="text", ignore_case=True)
        assert Parser(grammar).tree("Hey,YOU").name == "Call"
    with pytest.raises(intarsia.Error, match="Cal"):
        Grammar.load(file, start="Cal")
    with pytest.raises(intarsia.ArgumentError, match="raw"):
        Grammar.load(file, split="bytes")  # type: ignore[arg-type]
    with pytest.raises(intarsia.ArgumentError, match="raw"):
        Grammar(plain.rules, split="bytes")  # type: ignore[arg-type]


def test_other_notations_are_read() -> None:
    abnf = Grammar.from_text('pair = key "=" 1*DIGIT\nkey = 1*ALPHA\n', notation="abnf")
    assert texts(Parser(abnf).tree("size=42"), "key") == ["size"]
    assert Parser(Grammar.from_text("S → aSb | ε", notation="letters")).accepts("aabb")


@pytest.mark.parametrize("regex", ["(a", r"(a)\1"])
def test_a_bad_pattern_is_a_grammar_error(regex: str) -> None:
    with pytest.raises(intarsia.GrammarError):
        Grammar([Rule(Nonterminal("S"), Pattern(regex))])


def test_skipping_and_line_ends_go_wherever_a_grammar_does() -> None:
    skip = ("you know", Pattern("#.*"), Caseless("um"))
    built = Grammar(axioms=["a b"], split="tokens", keep_newlines=True, skip=skip)
    assert (built.split, built.keep_newlines, built.skip) == ("tokens", True, skip)
    assert Parser(built).accepts("a UM b # c")
    assert not Parser(built).accepts("a\nb")
    assert built != Grammar(axioms=["a b"], split="tokens", keep_newlines=True)
    for same in (
        Grammar.from_text("%axiom a b", split="tokens", keep_newlines=True, skip=skip),
        Grammar.from_text(built.to_text()),
        Grammar.from_json(built.to_json()),
        pickle.loads(pickle.dumps(built)),
        rebuilt(built),
    ):
        assert same == built
    assert built.check().settings == "split tokens, keep newlines, skip 'you know' /#.*/ 'um'i"
    with pytest.raises(TypeError, match="put it in a list"):
        Grammar.from_text("%axiom a", skip="um")


def test_generated_texts_have_the_line_ends_that_they_need() -> None:
    generated = Grammar.from_text("%ebnf\n%split tokens\nS -> /#.*/ 'a'").generate()
    assert (generated.sentences, generated.texts) == ((("#", "a"),), ("#\na",))


def test_a_sentence_without_a_line_is_on_the_first() -> None:
    with pytest.raises(intarsia.RejectedError, match="at line 1, column 3"):
        parser_for("S -> 'a' 'b'").value(intarsia.Sentence("a a", id="first"))
