"""Trees: from the fast path and from results, at any depth and in any script."""

import copy
import gc
import json
import math
import pickle
import sys
from enum import Enum
from typing import Any

import pytest

import intarsia
from conftest import ENDLESS, example, parser_for, texts
from intarsia import Limits, Parser, Reason, Tree, Verdict


def test_a_tree_is_walked(english: Parser) -> None:
    tree = english.tree("  the old  owl sleeps ")
    assert (tree.name, tree.span, tree.text) == ("S", (2, 21), "the old  owl sleeps")
    assert tree.source == "  the old  owl sleeps "
    subject, predicate = tree.children
    assert (subject.name, subject.text, predicate.span) == ("NP", "the old  owl", (15, 21))
    assert [node.text for node in tree.walk() if node.name is None] == tree.text.split()
    assert tree.size == len(list(tree.walk()))
    assert str(predicate) == "(VP (IV sleeps))"
    assert repr(predicate) == "<intarsia.Tree VP 15:21 'sleeps'>"
    for node in tree.walk():
        rewritten = None if node.rule is None else english.grammar.rules[node.rule].replaced[0]
        assert node.name == (rewritten and str(rewritten))
    match predicate:
        case Tree("VP", [Tree("IV", [leaf])]):
            assert (leaf.name, leaf.rule, leaf.children) == (None, None, ())
        case _:
            pytest.fail("the pattern did not match")


def test_nodes_are_found_within_their_subtree(english: Parser) -> None:
    class Name(str, Enum):
        PHRASE = "NP"

    tree = english.tree("Ada sees the fox")
    predicate = tree.children[1]
    assert texts(tree, "NP") == texts(tree, Name.PHRASE) == ["Ada", "the fox"]
    assert texts(predicate, "".join(["N", "P"])) == ["the fox"]
    assert (tree.find("S"), tree.find("VP")) == (tree, predicate)
    assert (tree.children[0].find("VP"), tree.find_all("Nowhere")) == (None, [])
    with pytest.raises(TypeError, match="is a str"):
        tree.find(None)  # type: ignore[arg-type]


@pytest.mark.parametrize("word", ["caf\u00e9", "cafe\u0301", "猫", "🦉"])
def test_spans_are_string_indexes_into_the_text_as_given(word: str) -> None:
    parser = parser_for("S -> É É\nÉ -> 'café' | '猫' | '🦉'")
    text = f"\u3000{word} \u00a0{word}"
    result = parser.parse(text)
    for tree in parser.tree(text), result.tree, pickle.loads(pickle.dumps(result.tree)):
        assert tree is not None
        assert [text[slice(*node.span)] for node in tree.find_all("E\u0301")] == [word, word]
        assert tree.children[1].span == (len(text) - len(word), len(text))
    assert parser.tree([word, "猫"]).children[1].span == (len(word) + 1, len(word) + 2)


def test_every_way_to_a_tree_gives_the_same(english: Parser) -> None:
    sentences = [*map(" ".join, english.grammar.generate(40, seed=3, max_length=5)), "owl", "yak"]
    results = english.parse_all(sentences, best=True)
    trees = english.trees(sentences * 120, limits=Limits(threads=2))
    assert trees == [result.tree for result in results] * 120
    assert trees[-2:] == [None, None]
    assert [english.tree(s, best=False) for s in sentences[:-2]] == trees[:40]
    assert english.trees([]) == []
    assert results[-1].trees == ()


def test_the_best_tree_is_the_default() -> None:
    parser = parser_for("S -> A [0.2] | B [0.7] | C [0.1]\nA -> 'x'\nB -> 'x'\nC -> 'x'")
    tree = parser.tree("x")
    assert str(tree) == "(S (B x))"
    assert tree.log_weight == pytest.approx(math.log(0.7))
    ranked = parser.parse("x", best=True, derivations=3).trees
    assert [tree.children[0].name for tree in ranked] == ["B", "A", "C"]
    assert len({*ranked, tree}) == 3
    assert parser.parse("x").trees[0].log_weight is None


def test_trees_of_empty_sentences_insertions_and_contexts(dyck: Parser) -> None:
    assert str(parser_for("S -> A A\nA -> ε").tree("")) == "(S (A) (A))"
    nested = dyck.tree("a a b b")
    assert (nested.name, nested.rule) == ("axiom0", None)
    assert texts(nested, "rule0") == ["a a b b", "a b"]
    assert Parser(example("anbncn.csg")).tree("a a b b c c").text == "a a b b c c"


def test_no_depth_overflows_a_stack() -> None:
    depth = 20 * sys.getrecursionlimit()
    parser = parser_for("S -> '(' S ')' | 'x'")
    text = "( " * depth + "x" + " )" * depth
    tree = parser.tree(text)
    assert tree == parser.parse(text).tree == copy.deepcopy(tree) != parser.tree(text[2:-2])
    assert hash(tree) == hash(pickle.loads(pickle.dumps(tree)))
    assert str(tree).count("(S") == depth + 1
    assert len(repr(tree)) < 100
    for _ in range(depth):
        tree = tree.children[1]
    assert str(tree) == "(S x)"


def test_a_node_outlives_its_tree_and_its_parser() -> None:
    node = parser_for("S -> 'a' B\nB -> 'b'").tree("a b").children[1]
    gc.collect()
    for kept in node, pickle.loads(pickle.dumps(node)):
        assert (kept.name, kept.span, kept.rule, kept.source) == ("B", (2, 3), 1, "a b")


def test_trees_leave_nothing_behind(english: Parser) -> None:
    def use() -> None:
        for tree in filter(None, english.trees(["Ada sees\u00a0the fox", "fox"] * 100)):
            assert str(tree.find("VP"))
            assert tree.find_all("É") == []
            assert english.accepts(intarsia.Sentence(tree.source, "id", 1))
            assert english.parse(tree.source).tree == tree

    use()
    gc.collect()
    before = sys.getallocatedblocks()
    use()
    gc.collect()
    assert sys.getallocatedblocks() - before < 50


@pytest.mark.parametrize(
    "fault", [{"name": [9]}, {"size": [2]}, {"size": [0]}, {"end": [2]}, {"begin": [1], "end": [0]}]
)
def test_a_damaged_tree_is_refused(fault: dict[str, Any]) -> None:
    sound: dict[str, Any]
    sound = {"names": ["", "S"], "name": [1], "rule": [0], "begin": [0], "end": [1], "size": [1]}
    tree_from, message = intarsia._tree.tree_from, intarsia.v1.result_pb2.Tree
    assert str(tree_from(message(**sound), "a", None)) == "(S a)"
    with pytest.raises(ValueError, match="not those of a tree"):
        tree_from(message(**sound | fault), "a", None)


def test_a_tree_that_was_never_asked_for_names_the_option(english: Parser) -> None:
    with pytest.raises(intarsia.ArgumentError, match="derivations=1"):
        _ = english.parse("Ada sleeps", derivations=0).tree
    with pytest.raises(intarsia.ArgumentError, match="trees=True"):
        _ = english.parse("Ada sleeps", trees=False).trees
    with pytest.raises(intarsia.ArgumentError, match="derivations"):
        english.parse("Ada sleeps", derivations=0).render("tree")
    assert english.parse("Ada", derivations=0).tree is None


def test_a_rejection_points_at_its_place(english: Parser) -> None:
    with pytest.raises(intarsia.RejectedError, match="'every'") as caught:
        english.tree("Ada\n\u3000sees in")
    for error in caught.value, pickle.loads(pickle.dumps(caught.value)):
        assert (error.line, error.column) == (2, 7)
        assert error.rejection is not None
        assert (error.rejection.offset, error.rejection.expected[0]) == (10, "Ada")


def test_a_rejection_has_its_place_in_the_sentence_and_not_in_its_file(english: Parser) -> None:
    with pytest.raises(intarsia.RejectedError) as caught:
        english.tree(intarsia.Sentence("Ada\nsees in", line=40))
    assert (caught.value.line, caught.value.column) == (2, 6)


def test_a_rejection_lists_every_terminal_of_a_large_lexicon() -> None:
    words = [f"w{number}" for number in range(1500)]
    parser = parser_for("S -> " + " | ".join(map(repr, words)))
    with pytest.raises(intarsia.RejectedError) as caught:
        parser.tree(iter(["yak"]))
    assert caught.value.rejection is not None
    assert (sorted(words), 0) == (
        list(caught.value.rejection.expected),
        caught.value.rejection.offset,
    )


def test_only_the_library_makes_a_tree() -> None:
    with pytest.raises(TypeError):
        Tree()
    with pytest.raises(TypeError):
        object.__new__(Tree)


def test_a_limit_is_never_a_missing_tree(slow: Parser) -> None:
    tight = Limits(max_memory=1 << 20)
    with pytest.raises(intarsia.UndecidedError, match="memory limit") as caught:
        slow.tree(ENDLESS, limits=tight)
    assert caught.value.reason is Reason.MEMORY_LIMIT
    with pytest.raises(intarsia.UndecidedError, match="index 1"):
        slow.trees(["1 0", ENDLESS], limits=tight)
    with pytest.raises(TimeoutError):
        _ = slow.parse(ENDLESS, limits=Limits(timeout=0.01)).tree
    first, second = slow.trees(["1 0", ENDLESS], skip_undecided=True, limits=tight)
    assert (first, second) == (slow.tree("1 0"), None)


def test_a_best_tree_that_outlasts_the_brief_trial_is_waited_for() -> None:
    parser = parser_for("%ebnf\n%split raw\nS -> S S | S S S | 'a'")
    text, best = "a" * 300, "(S " * 299 + "(S a)" + " (S a))" * 299
    assert str(parser.tree(text, best=False)) != best
    assert str(parser.tree(text)) == best
    assert str(parser.parse(text).trees[0]) == best


def test_a_backend_that_cannot_rank_trees_says_so() -> None:
    parser = Parser(intarsia.Grammar.from_text("S -> 'a' [0.5]"), backend="acsg-basic")
    with pytest.raises(intarsia.UnsupportedError, match="best=False"):
        parser.tree("a")
    with pytest.raises(intarsia.UnsupportedError, match="best=False"):
        _ = parser.parse("a", best=True).tree
    assert str(parser.tree("a", best=False)) == "(S a)"


def test_a_backend_that_cannot_choose_among_readings_leaves_the_tree_undecided() -> None:
    parser = Parser(intarsia.Grammar.from_text("S -> 'x' | 'y'"), backend="acsg-basic")
    with pytest.raises(intarsia.UndecidedError) as caught:
        parser.tree(intarsia.Sentence.from_tags([("q", ["x", "y"])]))
    assert caught.value.reason is Reason.UNSUPPORTED


def test_tree_json_has_byte_offsets() -> None:
    parser = parser_for("S -> 'é' B\nB -> 'b'")
    rendering = parser.render("é b", "tree-json")
    assert (rendering.verdict, rendering.reason) == (Verdict.ACCEPTED, None)
    for text in rendering.text, parser.parse("é b").render("tree-json"):
        node = json.loads(text)["children"][1]
        assert (node["name"], node["begin"], node["end"], node["text"]) == ("B", 3, 4, "b")
    assert str(parser.render("b", "tree-json")) == "null"


def test_a_node_outlives_its_root_and_needs_no_collector() -> None:
    class Text(str):
        __slots__ = ()

    parser = parser_for("S -> A A\nA -> 'é'")
    for text in "é é", Text("é é"):
        node = parser.tree(text).find_all(Text("A"))[1]
        assert (type(node), node.span, node.text) == (intarsia.Tree, (2, 3), "é")
        assert (type(node.source), node.source) == (str, text)
        assert not gc.is_tracked(node)
