"""`--list`, the files that it reads, and `--format value`."""

from __future__ import annotations

import unittest
from typing import Any

from harness import ProgramTest, Run

HEAD = "%ebnf\n%split tokens\n"
ROOMS = {"hall": 1, "café": "007", 'den, "old"': -2.5, "attic": "attic"}
CSV = 'hall,1\ncafé,007\n"den, ""old""",-2.5\nattic,\n'
SEMICOLONS = 'hall;1\ncafé;007\n"den, ""old""";-2.5\nattic;\n'
LINES = 'hall\t1\ncafé\t007\nden, "old"\t-2.5\nattic\n'


class ListFiles(ProgramTest):
    def look_up(self, name: str, contents: str | bytes, *texts: str) -> Run:
        grammar = self.write("rooms.cfg", HEAD + "%list Room\nS -> Room\n")
        file = self.write(name, contents)
        return self.intarsia(
            "parse", grammar, "--list", f"Room={file}", "--format", "value", given="\n".join(texts)
        )

    def test_every_form_gives_the_same_entries(self) -> None:
        forms: list[tuple[str, str | bytes]] = [
            ("a.txt", LINES),
            ("a.txt", LINES.replace("\t", " \t ").replace("\n", "\t\n\n")),
            ("a.txt", SEMICOLONS.replace(";", "\t").replace("\n", "\r\n").encode("utf-16")),
            ("a.csv", CSV),
            ("A.CSV", CSV.replace("\n", "\r\n").encode("utf-8-sig")),
            ("a.csv", CSV.replace("\n", ",,\r,,,\r").encode("cp1252")),
            ("a.csv", '"hall","1"\n"café", "007"\n"den,\n""old""","-2.5"\n"attic",""'),
            ("a.csv", SEMICOLONS),
            ("a.csv", "sep=|\n" + SEMICOLONS.replace(";", "|")),
            ("a.json", '{"hall": 1, "café": "007", "den, \\"old\\"": -25e-1, "attic": "attic"}'),
        ]
        for name, contents in forms:
            with self.subTest(contents):
                run = self.look_up(name, contents, *ROOMS)
                self.assertEqual((run.json, run.err), (list(ROOMS.values()), ""))

    def test_a_cell_is_a_string_unless_it_is_a_json_number(self) -> None:
        values: dict[str, Any] = {"0": 0, "-0.5": -0.5, "1e3": 1000, "9" * 30: 10**30 - 1}
        values |= {text: text for text in ("007", "1e5x", "+1", "1.", "-", "true", "[1]", "1 + 1")}
        contents = "".join(f"k{index}\t{cell}\n" for index, cell in enumerate(values))
        run = self.look_up("a", contents, *(f"k{index}" for index in range(len(values))))
        self.assertEqual(run.json, list(values.values()))

    def test_a_json_array_has_weights(self) -> None:
        entries = (
            '["den", {"text": "hall", "value": 1}, {"text": "hall", "value": [2], "weight": 2}]'
        )
        self.assertEqual(self.look_up("a.json", entries, "den", "hall").json, ["den", [2]])

    def test_an_empty_list_matches_nothing(self) -> None:
        run = self.look_up("a", "", "hall")
        self.assertEqual((run.status, run.json), (1, [None]))

    def test_doubts_are_told(self) -> None:
        for contents, text, value, warning in [
            ("Name,ID\nhall,1\n", "Name", None, "a.csv:1: warning: this row is taken for a header"),
            ("Raum,Nr\nhall,1\nden,2\n", "Raum", "Nr", "a.csv:1: warning: this row looks like a"),
            ("My rooms,\nhall,1\nden,2\n", "hall", 1, "a.csv:1: warning: only the first rows"),
            ("hall\nden, old\nattic\n", "den", "old", "a.csv:2: warning: most rows have one cell"),
            ("hall;1,5\n", "hall", "1,5", "a.csv:1: warning: the value `1,5` is a string"),
            ("hall,1\nhall,1\nhall,2\n", "hall", 1, "a.csv:3: warning: `hall` has another value"),
        ]:
            with self.subTest(contents):
                run = self.look_up("a.csv", contents, text)
                self.assertEqual((run.json, run.err.count("warning:")), ([value], 1), run.err)
                self.assertIn(warning, run.err)

    def test_a_table_under_another_name_is_told(self) -> None:
        self.assertIn("name in .csv", self.look_up("a.txt", "hall,1\nden,2\n", "hall").err)
        self.assertIn("close its quote", self.look_up("a.txt", '"old\nden"\t2\n', "den").err)
        self.assertEqual(self.look_up("a.txt", "King, Ada\nLi, Bo\n", "Li, Bo").err, "")

    def test_faults_have_their_place(self) -> None:
        for name, contents, message in [
            ("a.csv", 'hall,1\n"den,2\n', "a.csv:2: error: a quote opens"),
            ("a.csv", "hall,1\n,2\n", "a.csv:2: error: this entry has no text"),
            ("a.txt", "hall\t1e99999\n", "a.txt:1: error: a value is too large"),
            ("a.txt", "x" * 70_000, "a.txt:1: error: the text is over the limit"),
            ("a.json", '{\n"hall": one}', "a.json:2:9: error: expected a value"),
            ("a.json", '[{"txt": "hall"}]', "but no `txt`"),
            ("a.json", '[\n{"text": "hall", "weight": 0}]', "a.json:2: error: a weight must"),
            ("a.json", "5", "a list is an object"),
        ]:
            with self.subTest(message):
                self.assert_error(self.look_up(name, contents, "hall"), message)


class Options(ProgramTest):
    def test_each_list_is_given_once(self) -> None:
        grammar = self.write("g", HEAD + "%list Room\nS -> 'in' Room\n")
        self.write("rooms", "hall\nden\n")
        for lists, message in [
            ([], "--list Room=FILE"),
            (["rooms"], "takes NAME=FILE"),
            (["Room=absent"], "absent: error: cannot read the list"),
            (["Rom=rooms"], "no list `Rom`"),
            (["Room=rooms", "Room=rooms"], "twice"),
        ]:
            with self.subTest(lists):
                options = [f"--list={each}" for each in lists]
                self.assert_error(
                    self.intarsia("parse", grammar, *options, "-s", "in den"), message
                )
        run = self.intarsia("generate", "--list", "Room=rooms", grammar)
        self.assertEqual(sorted(run.lines), ["in den", "in hall"])


class Values(ProgramTest):
    def values(self, rules: str, *sentences: str) -> Run:
        grammar = self.write("g", rules + "\n")
        return self.intarsia("parse", grammar, "--format", "value", given="\n".join(sentences))

    def test_the_best_tree_gives_the_value(self) -> None:
        run = self.values("%ebnf\nS -> A [0.1] | B\nA -> 'x' => 1\nB -> 'x' => 2", "x", "x x")
        self.assertEqual((run.status, run.json), (1, [2, None]))

    def test_a_value_past_the_limits(self) -> None:
        run = self.values(HEAD + "S -> N => 9 ^ N\nN -> /\\d+/ => number(text)", "99999", "2")
        self.assertEqual((run.status, run.json), (3, [None, 81]))
        self.assertIn("<stdin>:1: note: accepted, but a number or a value is larger", run.err)

    def test_guards_past_the_limit(self) -> None:
        rules = HEAD + "S -> T => T if T < 0\nT -> T T => T[0] + T[1] | 'a' => 1"
        run = self.values(rules, "a " * 12)
        self.assertEqual((run.status, run.json), (3, [None]))
        self.assertIn("undecided: guards failed", run.err)

    def test_a_wrong_type_comes_after_the_values_before_it(self) -> None:
        run = self.values(HEAD + "S -> 'a' => 1 | 'b' => text * text", "a", "b", "a")
        self.assertEqual((run.status, run.json), (2, [1]))
        self.assertRegex(run.err, r"<stdin>:2: note: .*\ng:3:\d+: error: in the value")


if __name__ == "__main__":
    unittest.main()
