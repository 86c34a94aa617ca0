"""`%include`, `%export` and the built-in grammars."""

from __future__ import annotations

import random
import unittest
from typing import Any

from harness import ProgramTest, Run

HEAD = "%ebnf\n%split tokens\n"
ONES = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]
TEENS = [stem + "teen" for stem in ("thir", "four", "fif", "six", "seven", "eigh", "nine")]
SMALL = [*ONES, "ten", "eleven", "twelve", *TEENS]
TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"]
SCALES = {10**12: "trillion", 10**9: "billion", 10**6: "million", 1000: "thousand", 100: "hundred"}


def in_words(number: int, chance: random.Random) -> str:
    for scale, word in SCALES.items():
        if number >= scale:
            times, rest = divmod(number, scale)
            glue = chance.choice([" ", " and "]) if rest < 100 else " "
            return f"{in_words(times, chance)} {word}" + (glue + in_words(rest, chance)) * (
                rest > 0
            )
    if number < 20:
        return SMALL[number]
    return TENS[number // 10 - 2] + (chance.choice(" -") + SMALL[number % 10]) * (number % 10 > 0)


class IncludesTest(ProgramTest):
    def grammars(self, **files: str) -> None:
        for name, rules in files.items():
            self.write(name, HEAD + rules + "\n")

    def parse(self, *sentences: str, grammar: str = "main") -> Run:
        return self.intarsia("parse", grammar, "--format", "value", given="\n".join(sentences))

    def assert_values(self, values: dict[str, Any]) -> None:
        """They hold for the file `main`, and for each form of it that stands alone."""
        self.assertEqual(self.parse(*values).json, list(values.values()))
        (self.folder / "alone").mkdir(exist_ok=True)
        for form in ("text", "binary", "json"):
            with self.subTest(form):
                run = self.intarsia("convert", "main", "--to", form, "-o", "alone/main")
                self.assertEqual((run.status, run.err), (0, ""))
                run = self.parse(*values, grammar="alone/main")
                self.assertEqual(run.json, list(values.values()), run.err)


class Names(IncludesTest):
    def test_a_rule_adds_alternatives_that_the_included_file_sees(self) -> None:
        self.grammars(
            main="%include 'a'\nS -> Pair\nDigit -> 'nil' => 0 | 'one' => -1",
            a="%export Pair Digit\nPair -> Digit Digit\nDigit -> 'one' => 1 | 'two' => 2",
        )
        self.assert_values({"two nil": [2, 0], "one two": [-1, 2], "two": None})

    def test_private_names_stay_apart_and_keep_their_keys(self) -> None:
        self.grammars(
            main="%include 'a'\n%include 'b'\nS -> A | B | Unit\nUnit -> 'own'",
            a="%export A\nA -> N Unit\nN -> 'one' => 1\nUnit -> 'kg'",
            b="%export B\nB -> N Unit+ => {N: N * sum(Unit)} if N > 1\n"
            "N -> 'one' => 1 | 'two' => 2\nUnit -> 'h' => 60",
        )
        self.assert_values(
            {"one kg": {"N": 1, "Unit": "kg"}, "two h h": {"N": 240}, "own": "own"}
            | dict.fromkeys(["one h", "two kg", "one own", "kg"])
        )

    def test_what_a_file_includes_is_private_too(self) -> None:
        self.grammars(
            main="%include 'a'\nS -> A | B", a="%include 'b'\n%export A\nA -> B B", b="B -> 'b'"
        )
        run = self.parse("b b", "b")
        self.assertEqual(run.json, [["b", "b"], None])
        self.assertRegex(run.err, r"main:4:10: warning: B has no rule")
        self.assert_error(self.intarsia("parse", "main", "--start", "B_2", "-s", "b"), "B_2")

    def test_a_file_counts_once(self) -> None:
        self.grammars(
            main="%include 'a'\n%include 'b'\n%include './b'\nS -> B",
            a="%include 'b'",
            b="%export B\nB -> C+\nC -> 'c'",
        )
        run = self.intarsia("parse", "main", "-s", "c c", "--count", "--format", "json")
        self.assertEqual((run.json[0]["derivation_count"], run.err), ("1", ""))

    def test_the_start_is_never_an_included_one(self) -> None:
        self.grammars(main="%include 'a'", a="S -> 'a'")
        self.assert_error(self.parse("a"), "main:1:1", "%start")
        self.assertEqual(self.intarsia("parse", "main", "--start", "S", "-s", "a").status, 0)
        self.grammars(main="%include 'a'\n%start S")
        self.assert_values({"a": "a"})

    def test_children_under_an_included_hidden_name(self) -> None:
        self.grammars(main="%include 'a'\nS -> _Row => len(X)", a="_Row -> X+\nX -> 'x'")
        self.assert_values({"x x x": 3})

    def test_each_file_keeps_its_case(self) -> None:
        self.grammars(main="%include 'a'\nS -> 'x' A", a="%ignore-case\nA -> 'x' /y+/")
        self.assert_values({"x X YY": "X YY", "X x y": None})
        self.grammars(main="%ignore-case\n%include 'a'\nS -> 'x' A", a="A -> 'x' /y+/")
        self.assert_values({"X x y": "x y", "x X y": None, "x x Y": None})

    def test_lists_and_skipped_terminals_come_along(self) -> None:
        self.grammars(main="%include 'a'\nS -> In", a="%skip 'um'\n%list Room\nIn -> 'in' Room")
        rooms = self.write("rooms", "hall\t7\n")
        run = self.intarsia(
            "parse", "main", "--list", f"Room={rooms}", "--format", "value", "-s", "in um hall"
        )
        self.assertEqual(run.json, [7])


class Faults(IncludesTest):
    def test_a_message_names_the_file_at_fault(self) -> None:
        self.grammars(main="%include 'a'\nS -> A")
        for rules, message in [
            ("A -> 'a' (", "a:3:"),
            ("A -> 'a' => Nme", "a:3:13: error"),
            ("%export B\nA -> 'a'", "a:3:9: error: there is no `B` to export"),
            ("%include 'main'\nA -> 'a'", "main includes a includes main"),
            ("%include 'b'\nA -> 'a'", "a:3:10: error: cannot include `b`"),
            ("%keep-newlines\nA -> 'a'", "main:3:10: error: a has the line `%keep-newlines`"),
            ("%axiom a", "insertion system"),
        ]:
            with self.subTest(rules):
                self.grammars(a=rules)
                self.assert_error(self.parse("a"), message)
        self.grammars(a="\n\nA -> 'a' | Lost")
        self.assertIn("a:5:12: warning: Lost has no rule", self.parse("a").err)

    def test_an_included_rule_stands_at_its_include(self) -> None:
        self.grammars(main="%include 'a'\nS -> A", a="\n\n\nA -> 'a' => text * text")
        self.assert_error(self.parse("a"), "main:3:10: error", "of A")

    def test_splits_must_agree(self) -> None:
        self.write("main", "%include 'en/numbers'\nS -> Number\n")
        self.assert_error(self.parse("one"), "main:1:10", "`tokens`", "`words`")

    def test_nothing_outside_the_folder(self) -> None:
        (self.folder / "in/below").mkdir(parents=True)
        self.grammars(**{"outside": "A -> 'a'", "in/below/a": "A -> 'a'"})
        (self.folder / "in/out").symlink_to("../outside")
        (self.folder / "in/up").symlink_to("..")
        (self.folder / "in/near").symlink_to("below/a")
        for name in (
            "../outside",
            "below/../../outside",
            self.folder / "outside",
            "out",
            "up/outside",
        ):
            with self.subTest(name):
                self.grammars(**{"in/main": f"%include '{name}'\nS -> A"})
                self.assert_error(
                    self.parse("a", grammar="in/main"), "outside this grammar's folder"
                )
        self.grammars(**{"in/main": "%include 'near'\nS -> A"})
        self.assertEqual(self.parse("a", grammar="in/main").json, ["a"])

    def test_text_without_a_path_includes_no_file(self) -> None:
        self.grammars(a="A -> 'a'")
        arguments = ("parse", "-", "-s", "ten", "--format", "value")
        self.assert_error(self.intarsia(*arguments, given=HEAD + "%include 'a'\nS -> A"), "path")
        run = self.intarsia(*arguments, given=HEAD + "%include 'en/numbers'\nS -> Number")
        self.assertEqual(run.json, [10])

    def test_the_depth_is_limited(self) -> None:
        self.grammars(
            **{f"f{n}": f"%include 'f{n + 1}'\nS -> A" for n in range(33)}, f33="A -> 'a'"
        )
        self.assertEqual(self.parse("a", grammar="f1").json, ["a"])
        self.assert_error(self.parse("a", grammar="f0"), "f32:3:10", "32 deep")


class BuiltIn(IncludesTest):
    def test_a_file_of_that_name_wins(self) -> None:
        (self.folder / "en").mkdir()
        self.grammars(main="%include 'en/numbers'\nS -> Number", **{"en/numbers": "Number -> 'x'"})
        for grammar in ("main", "en/numbers"):
            self.assertEqual(self.parse("x", "one", grammar=grammar).json, ["x", None])

    def test_numbers_in_a_grammar(self) -> None:
        self.grammars(
            main="%include 'en/numbers'\nS -> Number Ones => Number * Ones\nOnes -> 'min' => 60"
        )
        self.assert_values(
            {
                "Twenty five min": 1500,
                "1,000.5 min": 60030,
                "a hundred and one min": 6060,
                "twelve hundred min": 72000,
                "zero point oh five min": 3,
                "2.5 thousand min": 150000,
            }
            | dict.fromkeys(["five twenty min", "1,00 min", "a min", "twenty min min"])
        )
        self.assertIn("warnings:  0", self.intarsia("check", "main").out)

    def test_random_numbers_have_one_parse_and_their_value(self) -> None:
        chance = random.Random(24)
        numbers = [
            int("".join(chance.choices("000123456789", k=chance.randint(1, 15))))
            for _ in range(300)
        ]
        sentences = [in_words(number, chance) for number in numbers] + [f"{n:,}" for n in numbers]
        self.assertEqual(self.parse(*sentences, grammar="en/numbers").json, numbers * 2)
        run = self.intarsia(
            "parse", "en/numbers", "--count", "--format", "json", given="\n".join(sentences)
        )
        self.assertEqual({result["derivation_count"] for result in run.json}, {"1"})


if __name__ == "__main__":
    unittest.main()
