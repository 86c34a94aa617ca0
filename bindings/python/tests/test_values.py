"""Values: as Python's own, by default, on any node, and at their limits."""

import copy
import gc
import pickle
import threading
from typing import Any

import pytest

import intarsia
from conftest import example, parser_for, rebuilt
from intarsia import Grammar, Limits, Parser, Pattern, Reason, Rule, nonterminals

NUMBER = "\nN -> /[0-9]+/ => number(text)"
TIMER = {"intent": "timer", "seconds": 900}


def tokens(rules: str) -> Parser:
    return parser_for(f"%ebnf\n%split tokens\n{rules}")


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("null", None),
        ("[true, false, [], {}, '']", [True, False, [], {}, ""]),
        ("{a: {b: [1, -2.5]}, 'c d': {}, e: null}", {"a": {"b": [1, -2.5]}, "c d": {}, "e": None}),
        ("6 / 3", 2),
        ("1 / 10 ^ 30", 1e-30),
        ("[10 ^ 18 - 1, -10 ^ 18, 2 ^ 63, -2 ^ 4000]", [10**18 - 1, -(10**18), 2**63, -(2**4000)]),
        ("[0 or 1, '' or 1, null or 1, false or 1]", [0, "", 1, 1]),
        ("[null < 1, null + 1, 1 / 0, 1 % 0]", [None] * 4),
        ("['a' + 'b', [1] + [2], sum(2), join('a', '-')]", ["ab", [1, 2], 2, "a"]),
        ("[number('1,5'), number('1,5', ','), number('1,500')]", [None, 1.5, 1500]),
        ("[number('٤٢'), number('-2½'), number('1e3'), number('x')]", [42, -2.5, 1000, None]),
        ("[lower('ÉA'), len('Zoë'), join([1, null, 'b'], '-')]", ["éa", 3, "1-b"]),
    ],
)
def test_values_have_the_types_of_python(expression: str, expected: Any) -> None:
    parser = tokens(f"S -> 'a' => {expression}")
    for found in parser.value("a"), parser.tree("a").value, *parser.values(["a"]):
        assert repr(found) == repr(expected)


@pytest.mark.parametrize(
    "text", ['"}, {"a": [', "\\", "\\u0041\t\x1b\x7f", "\u2028😀\u202e", "9^9"]
)
def test_a_users_text_stays_a_string(text: str) -> None:
    parser = parser_for("%ebnf\n%split raw\nS -> .+ => {said: text}")
    assert parser.value(text) == parser.tree(text).value == {"said": text}
    assert parser.values([text, text]) == [{"said": text}] * 2


@pytest.mark.parametrize(
    ("right", "sentence", "expected"),
    [
        ("'a' 'b'", "a  b", "a  b"),
        ("'a' N", "a 1", 1),
        ("'a' N?", "a", "a"),
        ("(N | W)", "x", "x"),
        ("N N", "1 2", [1, 2]),
        ("'a' N*", "a", []),
        ("W N?", "x", {"W": "x", "N": None}),
        ("W _more\n_more -> N+", "x 1", {"W": "x", "N": [1]}),
    ],
)
def test_a_default_follows_from_the_named_children(
    right: str, sentence: str, expected: Any
) -> None:
    assert tokens(f"S -> {right}\nW -> 'x'{NUMBER}").value(sentence) == expected


def test_any_node_has_a_value_and_keeps_it_without_its_parser() -> None:
    text = "Set a timer for 15 minutes"
    with Parser(example("timer.cfg")) as parser:
        trees = [parser.tree(text), *parser.trees([text]), parser.parse(text).tree]
        assert parser.parse(text).render("value") == parser.render(text, "value").text
    del parser
    gc.collect()
    for tree in trees:
        assert tree is not None
        values = [node.value for node in tree.walk()]
        assert values == [TIMER, TIMER, "Set", "a", "timer", "for", 15, "15", 60, "minutes"]


def test_a_pickled_tree_says_why_it_has_no_value() -> None:
    result = Parser(example("timer.cfg")).parse("Set a timer for 15 minutes")
    assert pickle.loads(pickle.dumps(result)).tree.value == TIMER
    assert copy.deepcopy(result.trees[0]).value == TIMER
    with pytest.raises(intarsia.UnsupportedError, match="a pickled tree has no values"):
        _ = pickle.loads(pickle.dumps(result.tree)).value


def test_a_batch_keeps_its_order() -> None:
    parser = tokens(f"S -> N{NUMBER}")
    texts = [str(n) if n % 7 else "x" for n in range(5000)]
    expected = [n if n % 7 else None for n in range(5000)]
    assert parser.values(texts, limits=Limits(threads=2)) == expected
    assert parser.values([["4"], intarsia.Sentence("5"), ""]) == [4, 5, None]
    with pytest.raises(intarsia.RejectedError, match="expected N"):
        parser.value("x")


def test_a_wrong_type_names_its_rule() -> None:
    parser = tokens("S -> T\nT -> 'a' => text * 2")
    tree = parser.tree("a")
    for work in lambda: parser.value("a"), lambda: tree.value, lambda: parser.values(["a"]):
        with pytest.raises(intarsia.GrammarError, match="cannot multiply") as caught:
            work()
        assert caught.value.line == 4


def test_rules_carry_values_and_guards() -> None:
    (level,) = nonterminals("Level")
    rule = Rule(level, Pattern("[0-9]+"), value="number(text)", guard="number(text) <= 100")
    grammar = Grammar([rule])
    assert grammar.rules == (rule,)
    assert Grammar.from_text(f"%ebnf\n{rule}") == Grammar.from_text(str(grammar)) == grammar
    assert Parser(rebuilt(grammar)).values(["100", "101"]) == [100, None]
    with pytest.raises(intarsia.GrammarError, match="Levle"):
        Parser(Grammar([Rule(level, "a", value="Levle")]))


def test_a_huge_number_is_refused_at_once() -> None:
    parser = tokens(f"P -> N '^' P => N ^ P | N{NUMBER}")
    huge = "9 ^ 9 ^ 9"
    assert parser.accepts(huge)
    assert parser.values(["2 ^ 3 ^ 2", huge, "2"], skip_undecided=True) == [512, None, 2]
    for work in parser.value, lambda t: parser.tree(t).value, lambda t: parser.values([t]):
        for text in huge, "9" * 2000:
            with pytest.raises(intarsia.UndecidedError) as caught:
                work(text)
            assert caught.value.reason is Reason.VALUE_LIMIT


def test_a_value_that_doubles_is_refused() -> None:
    parser = tokens("S -> 'a' S => [S, S] | 'b'")
    with pytest.raises(intarsia.UndecidedError) as caught:
        parser.value("a " * 80 + "b")
    assert caught.value.reason is Reason.VALUE_LIMIT


def test_a_batch_stays_in_step_at_any_memory_limit() -> None:
    parser = tokens("S -> 'a' S => [S, S] | 'b'")
    for power in range(6, 22):
        limits = Limits(max_memory=2**power)
        found = parser.values(["b", "a " * 20 + "b", "a b"], skip_undecided=True, limits=limits)
        assert found in (["b", None, ["b", "b"]], ["b", None, None], [None] * 3)


def test_a_deep_value_needs_no_stack() -> None:
    depth, found = 50_000, []
    parser = tokens("S -> 'a' S => {next: [S]} | 'b' => null")
    text = "a " * depth + "b"

    def measure() -> None:
        for whole in parser.value(text), parser.tree(text).value, *parser.values([text]):
            value, levels = whole, 0
            while value is not None:
                (value,), levels = value["next"], levels + 1
            found.append(levels)

    usual = threading.stack_size(2**21)
    try:
        (thread := threading.Thread(target=measure)).start()
    finally:
        threading.stack_size(usual)
    thread.join()
    assert found == [depth] * 3


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("L N => L + [N] | N => [N]", list(range(50_000))),
        ("N L => [N] + L | N => [N]", list(range(50_000))),
        ("L N => L + 'ab' | N => 'ab'", "ab" * 50_000),
        ("N L => 'ab' + L | N => 'ab'", "ab" * 50_000),
    ],
    ids=["left", "right", "left-string", "right-string"],
)
def test_a_long_recursive_list_takes_linear_memory(rule: str, expected: Any) -> None:
    text = " ".join(map(str, range(50_000)))
    limits = Limits(max_memory=2**27)
    assert tokens(f"L -> {rule}{NUMBER}").value(text, limits=limits) == expected
