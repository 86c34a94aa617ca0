"""Search: the matches, their places in characters, and how a search stops."""

import pickle
import random
import re
import threading

import pytest

import intarsia
from conftest import ENDLESS, parser_for, rebuilt
from intarsia import Grammar, Limits, Match, Nonterminal, Parser, Reading, Reason, Rule, Sentence

AMOUNTS = """%ebnf
%split tokens
Amount -> Price | Weight
Price  -> '€' Number => {euros: Number}
Weight -> Number 'kg' => {grams: 1000 * Number}
Number -> /[0-9]+/ => number(text)
"""
SHOPPING = "Zoë 🛒 paid €12 for 3 kg."
# Each `b` matches at once, and a long row of `a` needs more than the limit.
COSTLY = "S -> 'b' | A 'c'\nA -> A A | A A A | 'a'"
STOPS = "é b b " + "a " * 900 + "c b"
SMALL = Limits(max_memory=1 << 20)


@pytest.fixture(scope="module")
def amounts() -> Parser:
    return parser_for(AMOUNTS)


def test_a_match_has_its_name_place_tree_and_value(amounts: Parser) -> None:
    price, weight = amounts.finditer(SHOPPING)
    assert (price.name, price.span, price.text) == ("Price", (11, 14), "€12")
    assert (price.value, weight.value) == ({"euros": 12}, {"grams": 3000})
    assert repr(weight) == "<intarsia.Match Weight 19:23 '3 kg'>"
    assert str(weight.tree) == "(Amount (Weight (Number 3) kg))"
    (number,) = price.tree.find_all("Number")
    assert (number.span, number.text, number.value) == ((12, 14), "12", 12)
    assert number.source is SHOPPING
    assert amounts.findall(SHOPPING) == [price, weight]
    assert len({price, weight, amounts.search(SHOPPING)}) == 2
    assert amounts.search("nothing") is None
    assert amounts.findall("") == []


def test_spans_are_those_of_re_in_any_script(amounts: Parser) -> None:
    dice = random.Random(25)
    words = ["€", "7", "42", "kg", "é", "e\u0301", "🛒", "語", "l’eau", "\r\n"]  # noqa: RUF001
    texts = [" ".join(dice.choices(words, k=dice.randint(0, 40))) for _ in range(300)]
    pattern = re.compile(r"€\s*[0-9]+|[0-9]+\s*kg")
    for text, matches in zip(texts, amounts.findall_each(texts), strict=True):
        assert [(m.span, m.text) for m in matches] == [
            (m.span(), m[0]) for m in pattern.finditer(text)
        ]
        for node in (node for match in matches for node in match.tree.walk()):
            assert text[slice(*node.span)] == node.text


def test_all_and_max_span() -> None:
    rows = parser_for("S -> 'é' | S 'é'")
    assert [m.span for m in rows.findall("é é x é", all=True)] == [(0, 3), (0, 1), (2, 3), (6, 7)]
    assert [m.text for m in rows.findall("é é é", max_span=2)] == ["é é", "é"]
    assert [len(found) for found in rows.findall_each(["é é é"], all=True, max_span=2)] == [5]
    for wrong in 0, -1, 2**32:
        with pytest.raises(intarsia.ArgumentError, match="max_span"):
            rows.finditer("é", max_span=wrong)
    with pytest.raises(TypeError, match="put it in a list"):
        list(rows.findall_each("é"))


def test_tokens_and_readings_are_searched() -> None:
    parser = parser_for("S -> 'PERSON' 'waves'")
    tokens, readings = ["Só", "Ada", "King", "waves"], [Reading(1, 3, "PERSON")]
    given: list[list[str] | Sentence] = [
        ["é", "PERSON", "waves"],
        Sentence(tokens, readings=readings),
        Sentence(tokens, readings=readings, text="Só:  Ada King\twaves"),
        Sentence("é/X Ada/PERSON waves/V", tagged=True),
    ]
    assert [(m.span, m.text) for (m,) in parser.findall_each(given)] == [
        ((2, 14), "PERSON waves"),
        ((3, 17), "Ada King waves"),
        ((5, 19), "Ada King\twaves"),
        ((2, 11), "Ada waves"),
    ]


def test_matches_pickle_with_their_values_and_one_copy_of_the_text(amounts: Parser) -> None:
    text = (SHOPPING + " so" * 1000) * 50
    matches = amounts.findall(text)
    stored = pickle.dumps(matches)
    assert len(stored) < 2 * len(text)
    loaded: list[Match] = pickle.loads(pickle.dumps(pickle.loads(stored)))
    assert loaded == matches
    assert [m.value for m in loaded] == [m.value for m in matches]
    assert loaded[-1].tree.source == text
    leaf = matches[-1].tree.children[0].children[1]
    assert pickle.loads(pickle.dumps(leaf)).span == leaf.span


def test_matches_outlive_their_parser() -> None:
    with parser_for("%split tokens\n%list Room\nS -> Room").bind(Room={"the den": 4}) as parser:
        one, many = parser.finditer("in the den"), parser.findall_each(["the den"])
    assert [next(one).value, next(many)[0].value] == [4, 4]
    with pytest.raises(intarsia.ClosedError):
        parser.search("the den")


@pytest.mark.parametrize(
    "text",
    [
        STOPS,
        STOPS.split(),
        Sentence(STOPS.split(), text=STOPS),
        Sentence(STOPS.replace(" ", "/X ") + "/X", tagged=True),
    ],
    ids=["text", "tokens", "both", "tagged"],
)
def test_at_a_limit_the_matches_so_far_come_and_then_the_place(text: Sentence) -> None:
    matches = parser_for(COSTLY).finditer(text, limits=SMALL)
    assert [next(matches).span, next(matches).span] == [(2, 3), (4, 5)]
    with pytest.raises(intarsia.UndecidedError, match="at character 6: memory limit") as caught:
        next(matches)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.reason, error.stopped_at, len(error.matches)) == (Reason.MEMORY_LIMIT, 6, 2)


def test_a_batch_stops_at_the_text_that_reaches_a_limit() -> None:
    parser, texts = Parser(Grammar.from_text(COSTLY), limits=SMALL), [["b"], STOPS, "b"]
    found = parser.findall_each(texts)
    assert len(next(found)) == 1
    with pytest.raises(intarsia.UndecidedError, match="text at index 1 stopped at character 6"):
        next(found)
    assert [len(each) for each in parser.findall_each(texts, skip_undecided=True)] == [1, 2, 1]
    assert parser.search(STOPS) is not None


def test_a_stopped_search_is_never_taken_for_no_match(slow: Parser, amounts: Parser) -> None:
    with pytest.raises(TimeoutError):
        slow.search(ENDLESS, limits=Limits(timeout=0.01))
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(intarsia.UndecidedError, match="at character 0: cancelled"):
        amounts.findall(SHOPPING, cancel=cancel)


def test_negated_contexts_are_built_read_and_written() -> None:
    rule = Rule(Nonterminal("S"), "may", not_left="I you", not_right="be")
    assert str(rule) == "S -> !['I'] !['you'] 'may' !['be']"
    grammar = Grammar([rule])
    assert grammar.rules == (rule,)
    assert grammar != Grammar([Rule(Nonterminal("S"), "may")])
    assert grammar == rebuilt(grammar) == Grammar.from_text(grammar.to_text())
    assert grammar == Grammar.from_json(grammar.to_json()) == pickle.loads(pickle.dumps(grammar))
    assert [m.span for m in Parser(grammar).finditer("you may , may be in may")] == [(20, 23)]


def test_the_quantities_are_built_in() -> None:
    found = Parser(Grammar.load("en/quantities")).findall("It rose 5% on March 3, 2031.")
    assert [(m.name, m.text) for m in found] == [("Percent", "5%"), ("Date", "March 3, 2031")]
    assert found[1].value == {"year": 2031, "month": 3, "day": 3}
