"""What `intarsia parse` reads and prints."""

import math
import random
import re
import unittest
from subprocess import STDOUT

from harness import DYCK, ENGLISH, EXAMPLES, FORMATS, TREEBANK, ProgramTest


def is_balanced(tokens: list[str]) -> bool:
    text = "".join(tokens)
    while "ab" in text:
        text = text.replace("ab", "")
    return not text


class Input(ProgramTest):
    def test_lines_blank_lines_and_the_empty_sentence(self) -> None:
        run = self.intarsia("parse", DYCK, "--format", "json", given="a  b\n\n \t\nε\r\nb\ta")
        read = [(result["line"], result["tokens"]) for result in run.json]
        self.assertEqual(read, [("1", ["a", "b"]), ("4", []), ("5", ["b", "a"])])

    def test_no_sentences_are_no_error(self) -> None:
        for form in set(FORMATS) - {"svg"}:
            run = self.intarsia("parse", DYCK, "--format", form)
            self.assertEqual((run.status, run.out, run.err), (0, "", ""))

    def test_characters(self) -> None:
        grammar = self.write("g", "S -> 'é' '+' '1'")
        run = self.intarsia("parse", grammar, "--chars", "--format", "json", "-s", "e\u0301+ 1")
        self.assertEqual((run.status, run.json[0]["tokens"]), (0, ["é", "+", "1"]))

    def test_markers(self) -> None:
        grammar = self.write("g", "%markers '<' '>'\n%axiom < >\n(<, a, >)")
        run = self.intarsia("parse", grammar, "--format", "json", "-s", "a")
        self.assertEqual((run.status, run.json[0]["tokens"]), (0, ["<", "a", ">"]))

    def test_each_column_of_conllu(self) -> None:
        for column, token in {"form": "The", "lemma": "the", "upos": "DET", "xpos": "DT"}.items():
            run = self.intarsia("parse", DYCK, TREEBANK, "--column", column, "--format", "json")
            self.assertEqual(run.json[0]["tokens"][0], token)
            ids = [result["sentence_id"] for result in run.json]
            self.assertEqual(ids, [f"tiny-{number}" for number in range(1, 7)])

    def test_a_conllu_file_is_known_by_its_name(self) -> None:
        run = self.intarsia("parse", DYCK, TREEBANK, "--format", "json")
        self.assertEqual(run.json[0]["tokens"], ["The", "owl", "sleeps", "."])
        self.assertIn("read as CoNLL-U with --column form", run.err)

    def test_a_fault_in_the_file_comes_after_the_results_before_it(self) -> None:
        file = self.write("s.txt", "a b\n" * 3000 + "a\0b\na b\n")
        for threads in (1, 3):
            run = self.intarsia("parse", DYCK, file, "--format", "verdict", "--threads", threads)
            self.assertEqual((run.status, run.out), (2, "accepted\n" * 3000))
            self.assertRegex(run.err, r"\As.txt:3001:\d+: error: ")


class Output(ProgramTest):
    def test_the_exit_status_is_the_same_in_each_format(self) -> None:
        for form in FORMATS:
            with self.subTest(form):
                command = ("parse", DYCK, "--format", form)
                self.assertEqual(self.intarsia(*command, given="a b\nε\n").status, 0)
                self.assertEqual(self.intarsia(*command, given="b a\na b\n").status, 1)

    def test_json_has_the_fields_own_names_and_their_zeros(self) -> None:
        options = ("--format", "json", "--count", "--derivations", 5)
        steps = [{"rule": 0, "position": 0}, {"rule": 0, "position": 1}]
        expected = {
            "verdict": "VERDICT_ACCEPTED",
            "backend": "l11",
            "derivation_count": "1",
            "derivations": [{"axiom": 0, "steps": steps}],
            "tokens": ["a", "a", "b", "b"],
            "omissions": [],
        }
        self.assertEqual(self.intarsia("parse", DYCK, "-s", "a a b b", *options).json, [expected])

    def test_json_explains_only_on_request(self) -> None:
        command = ("parse", DYCK, "-s", "a b b", "--format", "json")
        self.assertNotIn("rejection", self.intarsia(*command).json[0])
        rejection = self.intarsia(*command, "--explain").json[0]["rejection"]
        self.assertEqual((rejection["position"], rejection["expected"]), (2, ["a"]))

    def test_the_best_come_first_with_their_weights(self) -> None:
        grammar = self.write("g", "S -> A [0.2] | B [0.7]\nA -> 'x'\nB -> 'x'")
        options = ("--best", "--derivations", 2, "--format", "json")
        derivations = self.intarsia("parse", grammar, "-s", "x", *options).json[0]["derivations"]
        self.assertEqual([round(math.exp(d["log_weight"]), 9) for d in derivations], [0.7, 0.2])

    def test_the_chart_of_the_papers_sentence_is_its_table(self) -> None:
        files = (EXAMPLES / "boy-eats-cake.ins", EXAMPLES / "boy-eats-cake.txt")
        chart = self.intarsia("parse", *files, "--chart", "--format", "json").json[0]["chart"]
        cells = [(1, 7), (1, 14), (2, 4), (2, 5), (2, 7), (8, 13), (9, 11), (9, 13)]
        cells += [(i, i + 1) for i in range(1, 14)]
        self.assertCountEqual([(e["from"] + 1, e["to"] + 1) for e in chart["edges"]], cells)

    def test_an_unknown_token_is_named_and_the_batch_goes_on(self) -> None:
        for form in FORMATS:
            with self.subTest(form):
                run = self.intarsia("parse", ENGLISH, "--format", form, given="Cy waits\nBo waits")
                self.assertIn("unknown token 'Cy'", run.out + run.err)
                self.assertRegex(run.out, r"accepted|ACCEPTED|\(Name Bo\)")

    def test_a_note_follows_its_own_verdict(self) -> None:
        given = "a b\n" * 100 + "x\n" + "a b\n" * 100
        run = self.intarsia("parse", DYCK, "--format", "verdict", given=given, stderr=STDOUT)
        self.assertEqual(run.lines[100], "rejected")
        self.assertIn("<stdin>:101: note: ", run.lines[101])

    def test_notes_stop_after_ten(self) -> None:
        for form, threads in [("verdict", 1), ("verdict", 3), ("tree", 3)]:
            options = ("--format", form, "--threads", threads)
            run = self.intarsia("parse", DYCK, *options, given="a b\nx\n" * 1000)
            lines = re.findall(r"<stdin>:(\d+): note: rejected: unknown token 'x'", run.err)
            self.assertEqual(lines, [str(line) for line in range(2, 21, 2)])
            self.assertIn("990 more notes left out", run.err)

    def test_threads_change_nothing(self) -> None:
        dice = random.Random(1)
        sentences = [dice.choices("ab", k=2 * dice.randint(1, 5)) for _ in range(3000)]
        file = self.write("s.txt", "\n".join(map(" ".join, sentences)))
        verdicts = ["accepted" if is_balanced(tokens) else "rejected" for tokens in sentences]
        self.assertEqual(self.intarsia("parse", DYCK, file, "--format", "verdict").lines, verdicts)
        for form in FORMATS:
            with self.subTest(form):
                command = ("parse", DYCK, file, "--format", form)
                self.assertTrue(self.intarsia(*command, "--threads", 4) == self.intarsia(*command))


class UsersText(ProgramTest):
    TOKENS = ("\x1b[2J", "\x07\x7f", "\x9b1m", "\u202ex", '"\\', "</svg>&", "名😀")
    RAW = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]")

    def setUp(self) -> None:
        super().setUp()
        self.grammar = self.write("g", "S -> " + " ".join(f"'{t}'" for t in self.TOKENS))

    def test_no_format_prints_a_control_character(self) -> None:
        given = "\n".join([" ".join(self.TOKENS), *self.TOKENS, "\x1b]0;title\x07"])
        for form in FORMATS:
            for extras in ([], ["--chart"]):
                with self.subTest(form=form, extras=extras):
                    options = ("--format", form, *extras)
                    run = self.intarsia("parse", self.grammar, *options, given=given)
                    self.assertEqual(run.status, 1, run.err)
                    self.assertNotRegex(run.out + run.err, self.RAW)

    def test_json_gives_the_tokens_back(self) -> None:
        run = self.intarsia("parse", self.grammar, "--format", "json", given=" ".join(self.TOKENS))
        self.assertEqual(tuple(run.json[0]["tokens"]), self.TOKENS)

    def test_no_message_prints_a_control_character(self) -> None:
        odd = self.write("\x1b[1m", "S -> A\x1b | 'a' | 'a'\nB -> '\x07' | '\x07'")
        for arguments in (["check", odd], ["parse", odd, "\x07"], ["induce", odd]):
            run = self.intarsia(*arguments)
            self.assertIn(r"\x1B[1m:", run.err)
            self.assertNotRegex(run.out + run.err, self.RAW)


if __name__ == "__main__":
    unittest.main()
