"""The adapter against NLTK's own parsers, and NLTK reading what the library writes."""

import itertools
import math
import pickle
from pathlib import Path
from typing import Any

import nltk
import pytest

import intarsia
from compare_with_nltk import spelt
from conftest import EXAMPLES, example
from intarsia import Parser
from intarsia.nltk import ChartParser, ViterbiParser, from_nltk

ENGLISH = nltk.CFG.fromstring((EXAMPLES / "english.cfg").read_text())
TELESCOPE = nltk.PCFG.fromstring((EXAMPLES / "telescope.pcfg").read_text())


@pytest.mark.parametrize("phrases", range(6))
def test_trees_equal_the_chart_parsers(phrases: int) -> None:
    tokens = ("Bo sees the old owl" + " in a barn" * phrases).split()
    ours = spelt(ChartParser(ENGLISH).parse(tokens))
    assert ours == spelt(nltk.ChartParser(ENGLISH).parse(tokens))
    assert len(ours) == math.comb(2 * phrases + 2, phrases + 1) // (phrases + 2)


def test_trees_equal_the_chart_parsers_with_empty_and_repeated_rules() -> None:
    grammar = nltk.CFG.fromstring("S -> O 'a' O | S 'S' S | O 'a' O\nO -> 'a' |")
    ours, theirs = ChartParser(grammar), nltk.ChartParser(grammar)
    for length in range(6):
        for tokens in itertools.product("aS", repeat=length):
            assert spelt(ours.parse(tokens)) == spelt(theirs.parse(tokens))


def test_it_behaves_as_a_parser_of_nltk() -> None:
    parser = pickle.loads(pickle.dumps(ChartParser(ENGLISH, trace=0)))
    assert isinstance(parser, nltk.ParserI)
    assert parser.grammar().start() == ENGLISH.start()
    assert parser.parse_one(["Ada", "sleeps"]).leaves() == ["Ada", "sleeps"]
    assert [len(list(trees)) for trees in parser.parse_sents([["Bo", "waits"], ["Bo"]])] == [1, 0]
    (tree,) = parser.parse(tokens=["Bo", "waits"], tree_class=nltk.ParentedTree)
    assert tree[1].parent() is tree
    with pytest.raises(ValueError, match="does not cover"):
        parser.parse(["walrus"])
    with pytest.raises(TypeError, match="FeatureGrammar"):
        ChartParser(nltk.grammar.FeatureGrammar.fromstring("S[N=1] -> 'a'"))


def test_trees_are_made_as_they_are_needed() -> None:
    trees = ChartParser(nltk.CFG.fromstring("S -> S S | 'a'")).parse(["a"] * 40)
    assert len(set(spelt(itertools.islice(trees, 100)))) == 100


@pytest.mark.parametrize(
    "limit", [{"limits": intarsia.Limits(max_memory=1 << 16)}, {"max_time": 1e-9}]
)
def test_a_limit_is_never_an_empty_list_of_trees(limit: dict[str, Any]) -> None:
    parser = ChartParser(nltk.CFG.fromstring("S -> S S | S S S | 'a'"), **limit)
    with pytest.raises(intarsia.UndecidedError):
        parser.parse_all(["a"] * 300)


def test_best_agrees_with_the_viterbi_parser() -> None:
    from_text = Parser(example("telescope.pcfg"))
    assert from_nltk(TELESCOPE) == from_text.grammar
    ours, theirs = ViterbiParser(TELESCOPE), nltk.ViterbiParser(TELESCOPE)
    sentences = from_text.grammar.generate(40, max_length=14, seed=5)
    assert max(map(len, sentences)) > 8
    for tokens in sentences:
        (expected,) = theirs.parse(tokens)
        (best,) = from_text.parse(tokens, best=True).derivations
        assert best.log_weight == pytest.approx(math.log(expected.prob()))
        assert ours.parse_one(tokens).prob() == pytest.approx(expected.prob(), rel=1e-9, abs=0)


def test_the_n_best_agree_with_the_inside_parser() -> None:
    tokens = ("Ada saw the comet" + " with a tail" * 3).split()
    theirs = sorted(
        (t.prob() for t in nltk.InsideChartParser(TELESCOPE).parse(tokens)), reverse=True
    )
    ours = [tree.prob() for tree in ViterbiParser(TELESCOPE, trees=10).parse(tokens)]
    assert ours == pytest.approx(theirs[:10], rel=1e-9, abs=0)


def test_impossible_and_repeated_productions_weigh_as_in_nltk() -> None:
    grammar = nltk.PCFG.fromstring("S -> 'a' [0.3] | 'b' [0.0] | 'a' [0.7]")
    assert ViterbiParser(grammar).parse_one(["a"]).prob() == pytest.approx(0.7)
    assert nltk.ViterbiParser(grammar).parse_one(["a"]).prob() == pytest.approx(0.7)
    assert ViterbiParser(grammar).parse_one(["b"]) == nltk.ViterbiParser(grammar).parse_one(["b"])


TREEBANK = [
    "( (S (NP (NP (PRP$ Its) (NN price))) (VP (VBD was) (NP (# #) (CD 5))) (. .)) )",
    "( (S (`` ``) (NP (NNS Owls)) (VP (VBD flew) (ADVP|PRT (RP up))) (, ,) ('' '')) )",
    "( (S (NP (NP (NNS Owls)) (-LRB- -LRB-) (NP ($ $) (CD 5)) (-RRB- -RRB-)) (VP (VBD flew))) )",
    "( (S (NP (NP (NN owl) (POS 's)) (NN price)) (: ;) (VP (VBD was) (NP (-NONE- *T*-1)))) )",
]


def induced_from(trees: list[nltk.Tree]) -> nltk.PCFG:
    productions = [production for tree in trees for production in tree.productions()]
    return nltk.induce_pcfg(nltk.Nonterminal(trees[0].label()), productions)


def test_a_treebank_grammar_with_an_unlabelled_root_is_taken() -> None:
    trees = list(map(nltk.Tree.fromstring, TREEBANK))
    grammar = induced_from(trees)
    converted = Parser(from_nltk(grammar))
    for words in (tree.leaves() for tree in trees):
        expected = nltk.ViterbiParser(grammar).parse_one(words)
        assert ViterbiParser(grammar).parse_one(words) == expected
        assert converted.tree(words).log_weight == pytest.approx(math.log(expected.prob()))
        assert spelt(ChartParser(grammar).parse(words)) == spelt(
            nltk.ChartParser(grammar).parse(words)
        )


@pytest.mark.parametrize("binarized", [False, True])
def test_a_grammar_that_nltk_printed_gives_its_best_probabilities(
    binarized: bool, tmp_path: Path
) -> None:
    trees = [nltk.Tree.fromstring(text)[0] for text in TREEBANK]
    for tree in trees if binarized else ():
        tree.chomsky_normal_form(horzMarkov=2, vertMarkov=1)
    grammar = induced_from(trees)
    (tmp_path / "penn.pcfg").write_text(str(grammar))
    ours = Parser(intarsia.Grammar.load(tmp_path / "penn.pcfg"))
    for words in (tree.leaves() for tree in trees):
        expected = math.log(nltk.ViterbiParser(grammar).parse_one(words).prob())
        # NLTK prints six digits of each probability.
        assert ours.tree(words).log_weight == pytest.approx(expected, abs=1e-4)


def test_symbols_that_only_look_alike_stay_apart() -> None:
    s, number, digit = map(nltk.Nonterminal, ["S", 1, "1"])
    sides = [(s, [number, digit]), (number, ["\u00e9"]), (digit, ["e\u0301"]), (digit, [2])]
    grammar = nltk.CFG(s, [nltk.Production(*pair) for pair in sides])
    parser = ChartParser(grammar)
    assert parser.parse_all(["e\u0301", "\u00e9"]) == []
    tree = parser.parse_one(["\u00e9", 2.0])
    assert tree == nltk.Tree("S", [nltk.Tree(1, ["\u00e9"]), nltk.Tree("1", [2])])
    assert isinstance(tree[1, 0], float)
    with pytest.raises(intarsia.GrammarError, match="would be one"):
        from_nltk(grammar)
    converted = from_nltk(nltk.CFG(s, [nltk.Production(*sides[i]) for i in (0, 1, 3)]))
    assert Parser(converted).recognize_all(["\u00e9 2", "2 2"]) == [
        intarsia.Verdict.ACCEPTED,
        intarsia.Verdict.REJECTED,
    ]


def test_a_cycle_gives_nltks_finite_set() -> None:
    grammar = nltk.CFG.fromstring("S -> NP S | NP\nNP -> NP | 'a'")
    ours = spelt(ChartParser(grammar).parse_all(["a"] * 10))
    assert ours == spelt(nltk.ChartParser(grammar).parse_all(["a"] * 10))
    assert len(ours) == 1024
    deep = ChartParser(nltk.CFG.fromstring("S -> S | '(' S ')' | 'a'"))
    assert deep.parse_one(["("] * 1500 + ["a"] + [")"] * 1500)[0] == "("


def test_nltks_arguments_are_taken_in_its_order() -> None:
    chart = ChartParser(
        ENGLISH, nltk.parse.chart.TD_STRATEGY, 0, 50, True, nltk.parse.chart.Chart, 5
    )
    viterbi = ViterbiParser(TELESCOPE, 0, 5)
    viterbi.trace(0)
    assert chart.parse_one(["Bo", "waits"]).label() == "S"
    assert repr(viterbi) == repr(nltk.ViterbiParser(TELESCOPE))
    stranger = nltk.CFG(nltk.Nonterminal("Absent"), ENGLISH.productions())
    assert ChartParser(stranger).parse_all(["Bo"]) == []


@pytest.mark.parametrize("kind", [ChartParser, ViterbiParser])
@pytest.mark.parametrize("seconds", [0, 1e-9])
def test_max_time_raises_a_timeout_error(kind: Any, seconds: float) -> None:
    grammar = nltk.PCFG.fromstring("S -> S S [0.4] | S S S [0.1] | 'a' [0.5]")
    with pytest.raises(TimeoutError):
        kind(grammar, max_time=seconds).parse_one(["a"] * 300)


def test_a_probability_too_small_for_a_float_keeps_its_logarithm() -> None:
    grammar = nltk.PCFG.fromstring("S -> 'a' S [0.001] | 'b' [0.999] | 'a' Z [0.0]\nZ -> S [1.0]")
    tree = ViterbiParser(grammar).parse_one(["a"] * 200 + ["b"])
    assert tree.prob() == 0
    assert tree.logprob() == pytest.approx(200 * math.log2(0.001) + math.log2(0.999))


def test_nltk_reads_penn_brackets_back(english: Parser) -> None:
    tokens = ["Ada", "sees", "Bo", "on", "a", "hill", "with", "the", "fox"]
    lines = english.parse(tokens, derivations=100).render("tree").splitlines()
    assert spelt(map(nltk.Tree.fromstring, lines)) == spelt(nltk.ChartParser(ENGLISH).parse(tokens))

    brackets = Parser(intarsia.Grammar.from_text("S -> '(' 'New York' ')'"))
    tree = nltk.Tree.fromstring(brackets.parse(["(", "New York", ")"]).render("tree"))
    assert (tree.height(), len(tree.leaves())) == (2, 3)


@pytest.mark.parametrize(
    "text",
    [
        "%axiom ε\n(ε, a b, ε)",
        '%axiom a b\n(a, a b, b)\n(b, "it\'s", ε) [0.5]',
        "%markers '<s>' '</s>'\n%axiom '<s>' a '</s>'\n('<s>', b, a)\n(a, a, ε)",
    ],
)
def test_nltk_reads_a_converted_insertion_system_as_the_same_language(text: str) -> None:
    grammar = intarsia.Grammar.from_text(text)
    converted = nltk.CFG.fromstring(grammar.to_cfg())
    theirs, ours = nltk.ChartParser(converted), Parser(grammar)
    words = sorted({s for p in converted.productions() for s in p.rhs() if isinstance(s, str)})
    sentences = [s for length in range(5) for s in itertools.product(words, repeat=length)]
    accepted = [s for s in sentences if ours.accepts(s)]
    assert len(accepted) > 2
    assert accepted == [s for s in sentences if recognizes(theirs, s)]


@pytest.mark.parametrize("name", ["dyck.ins", "boy-eats-cake.ins"])
def test_nltk_gives_our_verdicts_on_a_converted_example(name: str) -> None:
    grammar = example(name)
    theirs, ours = nltk.ChartParser(nltk.CFG.fromstring(grammar.to_cfg())), Parser(grammar)
    members = grammar.generate(25)
    shortened = [s[:i] + s[i + 1 :] for s in members for i in range(len(s))]
    assert all(recognizes(theirs, s) for s in members)
    assert [recognizes(theirs, s) for s in shortened] == [ours.accepts(s) for s in shortened]


def recognizes(parser: nltk.ChartParser, tokens: tuple[str, ...]) -> bool:
    """Unlike `parse`, it does not list the trees, of which there may be very many."""
    whole = {"start": 0, "end": len(tokens), "lhs": parser.grammar().start(), "is_complete": True}
    return any(True for _ in parser.chart_parse(tokens).select(**whole))
