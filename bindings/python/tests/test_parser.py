"""Verdicts and results, for every form that a sentence can take."""

import io
import itertools
import math
import sys
from xml.etree import ElementTree

import pytest
from IPython.core.formatters import DisplayFormatter

import intarsia
from conftest import EXAMPLES, example
from intarsia import Derivation, Grammar, Limits, Parser, Sentence, Step, Verdict


def balanced(tokens: tuple[str, ...]) -> bool:
    depths = [0, *itertools.accumulate(1 if token == "a" else -1 for token in tokens)]
    return min(depths) == depths[-1] == 0


@pytest.mark.parametrize("threads", [1, 2])
def test_batches_agree_with_the_definition(dyck: Parser, threads: int) -> None:
    """More sentences than go into one call, in each form."""
    words = [w for length in range(15) for w in itertools.product("ab", repeat=length)]
    expected = [Verdict.ACCEPTED if balanced(w) else Verdict.REJECTED for w in words]
    limits = Limits(threads=threads)
    assert dyck.recognize_all(words, limits=limits) == expected
    assert dyck.recognize_all(map(" ".join, words), limits=limits) == expected
    file = io.BytesIO("\n".join(" ".join(w) or "ε" for w in words).encode())
    assert list(dyck.recognize_file(file, limits=limits)) == expected
    assert [r.verdict for r in dyck.parse_all(words[:1500], limits=limits)] == expected[:1500]


def test_one_batch_may_mix_forms(dyck: Parser) -> None:
    results = dyck.parse_all(
        ["a b", ["b"], Sentence("a", "x", 7), Sentence(("a", "b"), line=9), Sentence([]), "ε"]
    )
    assert [(bool(r), r.tokens, r.sentence_id, r.line) for r in results] == [
        (True, ("a", "b"), None, None),
        (False, ("b",), None, None),
        (False, ("a",), "x", 7),
        (True, ("a", "b"), None, 9),
        (True, (), None, None),
        (True, (), None, None),
    ]
    assert dyck.recognize_all([]) == []


def test_tokens_are_taken_whole_and_texts_are_split() -> None:
    grammar = Grammar.from_text("S -> 'New York' | 'n' 'é' | 'ε'")
    assert Parser(grammar).accepts(["New York"])
    assert Parser(grammar).accepts(["ε"])
    assert Parser(grammar).accepts(map(str.lower, "NÉ"))
    assert not Parser(grammar).accepts("New York")
    assert not Parser(grammar).accepts(["n", "", "é"])
    assert Parser(grammar, characters=True).accepts("ne\u0301")


def test_misused_arguments_are_named(dyck: Parser) -> None:
    with pytest.raises(TypeError, match="one str"):
        dyck.recognize_all("a b")
    with pytest.raises(TypeError, match="decode"):
        dyck.recognize(b"a b")  # type: ignore[arg-type]
    with pytest.raises(intarsia.InputError, match="NUL"):
        dyck.recognize(["a\0b"])
    with pytest.raises(TypeError, match=r"Grammar\.load"):
        Parser("dyck.ins")  # type: ignore[arg-type]
    with pytest.raises(intarsia.ArgumentError, match="svg"):
        dyck.parse("a b").render("png")  # type: ignore[arg-type]


def test_an_unknown_token_is_named(english: Parser) -> None:
    result = english.parse("the walrus sleeps")
    assert (result.verdict, result.reason) == (Verdict.REJECTED, intarsia.Reason.UNKNOWN_TOKEN)
    assert "walrus" in str(result.detail)


def test_counts_are_exact_at_any_size() -> None:
    catalan = Parser(Grammar.from_text("S -> S S | 'a'"))
    assert catalan.parse(["a"] * 61, count=True).count == math.comb(120, 60) // 61
    assert catalan.parse("a").count is None
    assert Parser(Grammar.from_text("S -> S | 'a'")).parse("a", count=True).count == math.inf

    digits = sys.int_info.default_max_str_digits + 1
    ways = " | ".join(f"D{i}" for i in range(10)) + "".join(f"\nD{i} -> 'a'" for i in range(10))
    tens = Parser(Grammar.from_text(f"S -> S D | D\nD -> {ways}"))
    assert tens.parse(["a"] * digits, count=True, derivations=0).count == 10**digits


@pytest.mark.parametrize("name", ["boy-eats-cake.ins", "dyck.ins", "english.cfg", "articles.csg"])
def test_derivations_replay(name: str) -> None:
    parser = Parser(example(name))
    sentence = next(intarsia.read_sentences((EXAMPLES / name).with_suffix(".txt")))
    (derivation,) = parser.parse(sentence).derivations
    parser.verify(sentence, derivation)
    with pytest.raises(intarsia.DerivationError):
        parser.verify(sentence, Derivation(derivation.steps[:-1], derivation.axiom))


def test_a_derivation_from_elsewhere_is_verified(dyck: Parser) -> None:
    nested = Derivation((Step(rule=0, position=0), Step(rule=0, position=1)))
    dyck.verify(["a", "a", "b", "b"], nested)
    with pytest.raises(intarsia.DerivationError):
        dyck.verify("a b a b", nested)


def test_the_best_come_first() -> None:
    parser = Parser(Grammar.from_text("S -> A [0.2] | B [0.8]\nA -> 'x'\nB -> 'x'"))
    found = parser.parse("x", best=True, derivations=5).derivations
    assert [d.log_weight for d in found] == pytest.approx([math.log(0.8), math.log(0.2)])
    assert [d.steps[0].rule for d in found] == [1, 0]


def test_what_cannot_be_exact_is_an_omission() -> None:
    result = Parser(example("anbncn.csg")).parse(sorted("abc" * 30), count=True)
    assert result
    assert result.count is None
    assert [(o.extra, o.reason) for o in result.omissions] == [
        (intarsia.Extra.COUNT, intarsia.Reason.UNSUPPORTED)
    ]


def test_a_rejection_is_explained(english: Parser) -> None:
    assert english.parse("Ada sees in").rejection == intarsia.Rejection(
        intarsia.RejectionKind.EXACT, 2, ("Ada", "Bo", "a", "every", "the"), False, None
    )
    assert english.parse("Ada sees in", explain=False).rejection is None
    why = Parser(example("articles.csg")).parse("a owl sees the mouse").rejection
    assert why is not None
    assert (why.kind, why.position) == (intarsia.RejectionKind.CONTEXTS, None)


def test_a_chart_is_a_graph(english: Parser) -> None:
    chart = english.parse("Ada sleeps", chart=True).chart
    assert chart is not None
    assert (chart.kind, chart.vertex_count) == (intarsia.ChartKind.SPANS, 3)
    assert intarsia.Edge(0, 2, "S") in chart.edges


def test_results_draw_themselves_even_after_close(english: Parser) -> None:
    with english:
        result = english.parse("Ada sleeps")
    assert result.render("tree") == "(S (NP (Name Ada)) (VP (IV sleeps)))\n"
    assert "accepted" in str(result)
    assert "\x1b[" in result.render("drawing", color=True)
    assert "graph" in result.render("dot")
    assert result.to_message().backend == result.backend == "acsg"


def test_a_notebook_shows_a_picture_or_the_explanation(english: Parser) -> None:
    notebook = DisplayFormatter()
    for chart in False, True:
        shown, _ = notebook.format(english.parse("Ada sleeps", chart=chart))
        assert "sleeps" in ElementTree.fromstring(shown["image/svg+xml"]).itertext()
    shown, _ = notebook.format(english.parse("Ada Bo"))
    assert list(shown) == ["text/plain"]
    assert "^" in shown["text/plain"]


def test_conllu_keeps_ids_and_lines() -> None:
    first, second, *rest = intarsia.read_sentences(EXAMPLES / "tiny.conllu", column="xpos")
    assert (first.content, first.id) == (("DT", "NN", "VBZ", "."), "tiny-1")
    assert (second.id, len(rest)) == ("tiny-2", 4)
    assert 0 < (first.line or 0) < (second.line or 0)


def test_lines_are_read_in_any_encoding() -> None:
    read = intarsia.read_sentences(io.BytesIO("é b\r\n\r\nc".encode("utf-16")))
    assert list(read) == [Sentence("é b", line=1), Sentence("c", line=3)]


def test_a_malformed_line_fails_after_the_sentences_before_it() -> None:
    treebank = io.BytesIO(b"1\tHi\thi\tINTJ\tUH\t_\t0\troot\t_\t_\n\n1\tcut short\n")
    sentences = intarsia.read_sentences(treebank, column="form")
    assert next(sentences).content == ("Hi",)
    with pytest.raises(intarsia.InputError) as caught:
        next(sentences)
    assert caught.value.line == 3
