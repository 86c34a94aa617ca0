"""`![X]` in grammar files, and what each tool makes of the contexts that look at the text."""

from __future__ import annotations

import itertools
import json
import unittest
from typing import Any

from harness import ProgramTest, Run

HEAD = "%ebnf\n%split tokens\n"
ARTICLES = """S -> Word+
Word -> 'a' ![/[aeiou]\\w*/] | 'an' [/[aeiou]\\w*/] | 'owl' | 'fox'
"""


class NegationTest(ProgramTest):
    def run_on(self, command: str, rules: str, *options: str, given: str = "") -> Run:
        return self.intarsia(command, self.write("main", HEAD + rules), *options, given=given)

    def accepted(self, grammar: str, sentences: list[str]) -> list[str]:
        run = self.intarsia("parse", grammar, "--format", "json", given="\n".join(sentences))
        self.assertEqual((len(run.lines), run.err), (len(sentences), ""))
        return [
            sentences[index]
            for index, result in enumerate(run.json)
            if result["verdict"] == "VERDICT_ACCEPTED"
        ]

    def assert_language(self, rules: str, good: list[str], bad: list[str]) -> None:
        """It holds for the text, and for each form that `convert` gives it."""
        self.assertEqual(self.accepted(self.write("main", HEAD + rules), good + bad), good)
        for form in ("text", "binary", "json"):
            with self.subTest(form):
                run = self.intarsia("convert", "main", "--to", form, "-o", "copy")
                self.assertEqual((run.status, run.err), (0, ""))
                self.assertEqual(self.accepted("copy", good + bad), good)

    def message(self, grammar: str, *options: str) -> dict[str, Any]:
        run = self.intarsia("convert", grammar, "--to", "json", *options)
        self.assertEqual(run.status, 0, run.err)
        return dict(json.loads(run.out))

    def test_several_stand_on_each_side(self) -> None:
        self.assert_language(
            "S -> (One | 'no' | 'this' | 'way' | 'door')+\n"
            "One -> ![Pointer] !['way'] 'one' !['way'] ![Pointer]\nPointer -> 'this' | 'no'",
            ["one", "door one door"],
            ["no one", "way one", "one way", "one this"],
        )

    def test_a_rejection_says_that_a_context_is_at_fault(self) -> None:
        rules = "S -> A B\nA -> 'a' !['c']\nB -> 'b' | 'c'\n"
        run = self.run_on("parse", rules, given="a c")
        self.assertIn("'a' could stand here, but for a context", run.out)
        self.assertNotIn("no sentence at all", run.out)

    def test_a_row_is_negated_as_a_whole(self) -> None:
        self.assert_language(
            "S -> X ('b' | 'c')*\nX -> 'a' !['b' 'c']", ["a", "a b", "a c b"], ["a b c"]
        )

    def test_a_group_may_have_them(self) -> None:
        self.assert_language(
            "S -> ('a' !['a'] | !['b' 'b'] 'b')+", ["a b b a", "b a b"], ["a a", "b b b"]
        )

    def test_rules_that_differ_only_in_them_all_count(self) -> None:
        rules = "S -> X ('b' | 'c')\nX -> 'a' !['b'] => 1 | 'a' !['c'] => 2 | 'a' !['c'] => 2"
        run = self.run_on("parse", rules, "--format", "value", given="a b\na c")
        self.assertEqual(run.json, [2, 1])
        run = self.run_on("parse", rules, "--count", "--format", "json", given="a b")
        self.assertEqual(run.json[0]["derivation_count"], "1")
        run = self.run_on("check", "S -> 'a' !['b'] | 'a' !['c'] | 'a' !['b']")
        self.assertEqual(run.err.count("warning"), 1)
        self.assertIn("S -> 'a' !['b'] is a duplicate", run.err)

    def test_text_is_written_as_it_was_read(self) -> None:
        rule = "S -> ![A] ![A 'b'] [A] A ['b'] ![/c+/i] [0.5] => 1"
        self.assertIn(rule, self.run_on("convert", rule + "\nA -> 'a'", "--to", "text").lines)

    def test_the_sign_needs_no_space(self) -> None:
        run = self.run_on("convert", "S -> A![A]|'a'i![A]|![A]ε![A]=>1\nA -> 'a'", "--to", "text")
        self.assertEqual(run.lines[3:6], ["S -> A ![A]", "S -> 'a'i ![A]", "S -> ![A] ε ![A] => 1"])

    def test_the_sign_is_a_name_if_it_has_a_rule(self) -> None:
        for text in (
            "S -> A ![A]\nA -> 'a'",
            "%ebnf\nS -> A ![A]\nA -> 'a'\n! -> 'b'",
            "%ebnf\nS -> A![A]\nA -> 'a'\nA! -> 'b'",
        ):
            with self.subTest(text):
                rule = self.message(self.write("main", text))["rules"][0]
                self.assertEqual(("right_context" in rule, "not_right" in rule), (True, False))

    def test_a_mistake_has_its_place_and_cause(self) -> None:
        for rules, place, cause in (
            ("S -> 'a' !['b'] 'c'", "3:10", "between two symbols"),
            ("S -> !['b']", "3:6", "either side"),
            ("S -> 'a' ![ε]", "3:10", "never holds"),
            ("S -> 'a' !['b' | 'c']", "3:16", "`![A] ![B]`"),
            ("S -> 'a' !['b'", "3:10", "never closed"),
            ("S -> A A\nA A -> 'a' 'a' !['b']", "4:16", "one name on its left"),
        ):
            with self.subTest(rules):
                self.assert_error(self.run_on("check", rules), f"main:{place}:", cause)
        self.assertIn("B has no rule", self.run_on("check", "S -> 'a' ![B]").err)
        self.assertIn("without a space", self.run_on("check", "S -> 'a' ! ['b']").err)

    def test_nltk_cannot_hold_them(self) -> None:
        run = self.run_on("convert", "S -> 'a' !['b']", "--to", "cfg")
        self.assert_error(run, "negated context of the rule S -> 'a' !['b']")

    def test_an_include_brings_what_they_reach(self) -> None:
        self.write("one", HEAD + "%export One\nOne -> ![Word] 'one' !['a' 'b']\nWord -> 'no'\n")
        self.assert_language(
            "%include 'one'\nS -> (One | Word)+\nWord -> 'no' | 'a' | 'b'",
            ["a one", "one a"],
            ["no one", "one a b"],
        )

    def test_a_value_names_a_child_under_an_included_hidden_rule(self) -> None:
        self.write("pair", HEAD + "%export _pair N\n_pair -> N ',' N\nN -> /\\d/ => number(text)\n")
        rules = "%include 'pair'\nS -> _pair => sum(N)"
        self.assertEqual(self.run_on("parse", rules, "--format", "value", given="1, 2").json, [3])
        self.assert_error(self.run_on("check", rules.replace("sum(N)", "M")), "main:4:", "M")

    def test_a_start_is_chosen_only_if_it_is_another(self) -> None:
        self.write("text", "S -> A\nA -> 'a'\n")
        self.write("named", "%start S\nA -> 'a'\nS -> A\n")
        self.write("linked", "%include 'text'\nS -> A A\n")
        self.write("rules.abnf", 'S = A\nA = "a"\n')
        self.write("json", json.dumps(self.message("text")))
        for grammar, start in itertools.product(
            ("text", "named", "linked", "rules.abnf", "json"), (None, "S", "A")
        ):
            with self.subTest(grammar=grammar, start=start):
                message = self.message(grammar, *(("--start", start) if start else ()))
                self.assertEqual(message.get("start_is_chosen", False), start == "A")

    def test_check_finds_nothing_dead_in_contexts(self) -> None:
        for rules in (
            ARTICLES,
            "Count -> ![Pointer] 'one' !['another']\nPointer -> 'this' | 'no'",
            "Person -> [Title] Name+ | Name ['said']\nTitle -> 'Dr' '.'?\nName -> /[A-Z]\\w+/",
        ):
            with self.subTest(rules):
                run = self.run_on("check", rules)
                self.assertEqual((run.status, run.err), (0, ""))
        self.assertIn(
            "acyclic context-free grammar, if its contexts that look at the text are ignored",
            self.run_on("check", ARTICLES).out,
        )

    def test_check_still_finds_what_is_dead(self) -> None:
        run = self.run_on("check", "S -> 'a'\nIdle -> 'b' ![Only]\nOnly -> 'c'")
        self.assertIn("Only is unreachable", run.err)
        run = self.run_on("check", "S -> 'a' N\nN -> [Det] 'owl'\nDet -> 'the'")
        self.assertIn("never applies, because Det never appears", run.err)
        run = self.intarsia("check", self.write("words", "S -> [Det] 'owl'\nDet -> 'the'"))
        self.assertIn("never applies outside a search", run.err)

    def test_generate_gives_just_the_sentences_that_parse(self) -> None:
        run = self.run_on("generate", ARTICLES, "--max-length", "2")
        rows = (itertools.product(("a", "an", "owl", "fox"), repeat=size) for size in (1, 2))
        every = [" ".join(row) for row in itertools.chain(*rows)]
        self.assertCountEqual(run.lines, self.accepted("main", every))
        self.assertIn("an owl", run.lines)
        self.assertNotIn("a owl", run.lines)
        run = self.run_on("generate", "S -> 'a' ['b']")
        self.assertEqual(run.lines, [])
        self.assertIn("a context fails", run.err)

    def test_a_derivation_under_them_is_shown(self) -> None:
        for form in ("text", "tree", "drawing", "svg", "dot"):
            with self.subTest(form):
                run = self.run_on("parse", ARTICLES, "--format", form, given="a fox an owl")
                self.assertEqual((run.status, run.err), (0, ""))
                self.assertIn("Word", run.out)


if __name__ == "__main__":
    unittest.main()
