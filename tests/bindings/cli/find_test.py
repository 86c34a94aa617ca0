"""The command `find`: its formats, its inputs, its limits, and long sentences in parts."""

from __future__ import annotations

import json
import random
import re
import signal
import unittest

from harness import BASELINE, ENDLESS, ProgramTest, converse, finish

DOSES = r"""%ebnf
%split tokens
Thing -> Dose | Drug
Dose -> Number 'mg' => Number
Drug -> 'aspirin'
Number -> /[0-9]+/ => number(text)
"""

# Each context looks at text that may lie in another part.
GUARDED = r"""%ebnf
%split tokens
Dose -> !['no'] Number+ 'mg' !['less']
Number -> /[0-9]+/
"""

# Several times what the program reads as one part.
LONG = 900_000


def prose(gaps: list[str]) -> str:
    """Matches of GUARDED stand so close that the end of a part falls in or beside one."""
    draw = random.Random(25)
    words = ["7", "25", "300", "mg", "mg", "no", "less", "é", "日本", "😀", "x" * 30]
    return "".join(draw.choice(words) + draw.choice(gaps) for _ in range(LONG // 7))


class Find(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.find = ("find", self.write("doses.cfg", DOSES))

    def test_json_has_bytes_of_the_sentence(self) -> None:
        run = self.intarsia(*self.find, "--format", "json", given="none\n\nZoë: 5 mg aspirin\n")
        self.assertEqual((run.status, run.err), (0, ""))
        self.assertEqual(
            run.lines,
            [
                '{"line":3,"begin":6,"end":10,"name":"Dose","text":"5 mg","value":5}',
                '{"line":3,"begin":11,"end":18,"name":"Drug","text":"aspirin","value":"aspirin"}',
            ],
        )

    def test_plain_text_leaves_out_a_value_that_repeats_it(self) -> None:
        sentences = ("-s", "aspirin", "-s", "take 5\tmg")
        self.assertEqual(self.intarsia(*self.find, *sentences).out, "1:aspirin\n2:5 mg\t5\n")
        values = self.intarsia(*self.find, *sentences, "--format", "value")
        self.assertEqual(values.json, ["aspirin", 5])

    def test_nothing_found(self) -> None:
        for given in ("", "5 g\n"):
            run = self.intarsia(*self.find, given=given)
            self.assertEqual((run.status, run.out, run.err), (1, "", ""))

    def test_colour_shows_a_match_in_its_line(self) -> None:
        text = f"first\n\x07 5 mg\n{'é' * 50} 6 mg {'ü' * 50}\nlast"
        run = self.intarsia(*self.find, "--color", "always", "--input", "whole", given=text)
        self.assertIn("\x1b[1;31m5 mg\x1b[0m", run.out)
        self.assertEqual(
            re.sub(r"\x1b\[[\d;]*m", "", run.out).splitlines(),
            [r"2: \x07 5 mg  Dose 5", f"3: …{'é' * 39} 6 mg {'ü' * 39}…  Dose 6"],
        )

    def test_several_files_are_named_and_a_bad_one_is_passed_over(self) -> None:
        files = (self.write("a", "1 mg\n"), "gone", self.write("b", b"2 mg\n\0\n3 mg\n"), "-")
        for threads in (1, 3):
            run = self.intarsia(*self.find, *files, "--threads", threads, given="\n4 mg\n")
            self.assertEqual(run.lines, ["a:1:1 mg\t1", "b:1:2 mg\t2", "<stdin>:2:4 mg\t4"])
            self.assertRegex(run.err, r"\Agone: error: cannot open.*\nb:2:1: error: a NUL.*\n\Z")
            self.assertEqual(run.status, 2)
        found = self.intarsia(*self.find, "a", "a", "--format", "json").json
        self.assertEqual([match["file"] for match in found], ["a", "a"])

    def test_all_and_max_span(self) -> None:
        command = ("find", self.write("g", "%ebnf\nS -> 'a'+ => text"), "-s", "a a a")
        for flags, texts in [
            ([], ["a a a"]),
            (["--max-span", "2"], ["a a", "a"]),
            (["--all"], ["a a a", "a a", "a", "a a", "a", "a"]),
        ]:
            self.assertEqual(self.intarsia(*command, *flags, "--format", "value").json, texts)
        self.assert_error(self.intarsia(*command, "--max-span", 0), "from 1 to")

    def test_each_form_of_input(self) -> None:
        grammar = self.write("g", "%ebnf\nS -> 'big' 'owl' | 'ADJ' 'NOUN' => text")
        conllu = "".join(f"{i}\t{w}" + "\t_" * 8 + "\n" for i, w in [(1, "big"), (2, "owl")])
        for flags, given in [
            (["--input", "whole"], "a\nbig owl\n"),
            (["--input", "tagged"], "a/DET big/ADJ owl/NOUN\n"),
            (["--input", "json"], '{"tokens": ["a", "big", "owl"]}\n'),
            (["--column", "form"], conllu),
        ]:
            with self.subTest(flags):
                run = self.intarsia("find", grammar, *flags, "--format", "json", given=given)
                self.assertEqual([match["text"] for match in run.json], ["big owl"], run.err)

    def test_a_list(self) -> None:
        grammar = self.write("g", "%ebnf\n%split tokens\n%list City\nPlace -> City")
        cities = "City=" + self.write("cities.txt", "New York\tNYC\n")
        run = self.intarsia("find", grammar, "--list", cities, "-s", "in New York.")
        self.assertEqual(run.out, '1:New York\t"NYC"\n')

    def test_threads_keep_the_order(self) -> None:
        file = self.write("in", "".join(f"{i} mg\n" for i in range(5000)))
        run = self.intarsia(*self.find, file, "--threads", 3, "--format", "value")
        self.assertEqual(run.json, list(range(5000)))

    def test_a_limit_leaves_the_matches_so_far_and_says_where(self) -> None:
        given = ("1 0 x " + ENDLESS) * 11 + "1 0\n"
        run = self.intarsia("find", *BASELINE, "--max-memory", 2, given=given)
        self.assertEqual(run.status, 3)
        self.assertEqual(
            [line.split("\t")[0] for line in run.lines], [f"{i}:1 0" for i in range(1, 13)]
        )
        stop = r"<stdin>:\d+: note: the search stopped at byte 6: the memory limit"
        self.assertEqual(len(re.findall(stop, run.err)), 11, run.err)

    def test_ctrl_c_ends_it_by_that_signal(self) -> None:
        process = self.start(*self.find)
        self.assertEqual(converse(process, "5 mg\n"), b"1:5 mg\t5\n")
        process.send_signal(signal.SIGINT)
        self.assertEqual(finish(process).status, -signal.SIGINT)

    def test_a_closed_pipe_ends_it_quietly(self) -> None:
        process = self.start(*self.find, self.write("in", "5 mg\n" * 100_000))
        assert process.stdout and process.stderr
        process.stdout.close()
        self.assertEqual((process.stderr.read(), process.wait()), (b"", -signal.SIGPIPE))


class Parts(ProgramTest):
    """A sentence given as JSON is searched whole, and is the measure of one that comes in parts."""

    def setUp(self) -> None:
        super().setUp()
        self.find = ("find", self.write("g.cfg", GUARDED))

    def matches(self, contents: str | bytes, *flags: str) -> list[str]:
        run = self.intarsia(*self.find, self.write("in", contents), "--format", "json", *flags)
        self.assertEqual((run.status, run.err), (0, ""))
        return run.lines

    def assert_as_whole(self, found: list[str], sentences: list[str], *flags: str) -> None:
        lines = "".join(json.dumps({"text": text}) + "\n" for text in sentences)
        wanted = self.matches(lines, "--input", "json", *flags)
        self.assertEqual(len(found), len(wanted))
        for index, line in enumerate(wanted):  # A difference of the lists would take minutes.
            self.assertEqual(found[index], line)

    def test_long_lines_among_short_ones(self) -> None:
        text = prose([" ", "  "])
        lines = ["1 mg", text, "2 mg", text[: len(text) // 2], text[len(text) // 2 :], "3 mg"]
        self.assert_as_whole(self.matches("\n".join(lines), "--threads", "3"), lines)
        self.assert_as_whole(self.matches("\r".join(lines).encode("utf-16")), lines)

    def test_every_match(self) -> None:
        text = prose([" "])
        self.assert_as_whole(self.matches(text, "--all"), [text], "--all")

    def test_a_whole_file(self) -> None:
        text = prose([" ", "\n", "\r\n"])
        for encoding in ("utf-8-sig", "utf-16"):
            self.assert_as_whole(self.matches(text.encode(encoding), "--input", "whole"), [text])

    def test_a_match_and_a_piece_that_are_longer_than_a_part(self) -> None:
        text = f"{' ' * LONG}1{' ' * LONG}mg {'x' * LONG} 2 mg"
        found = self.matches(text)
        self.assertEqual([json.loads(line)["end"] for line in found], [2 * LONG + 3, len(text)])

    def test_no_match_begins_where_a_part_cuts_a_piece(self) -> None:
        self.assertEqual(len(self.matches(f"x{'1' * (2**18 + 9)} mg, 2 mg{' x' * LONG}")), 1)

    def test_text_has_the_lines_of_a_whole_file(self) -> None:
        text = "x\r\n" * (LONG // 3) + "\r1\nmg"
        run = self.intarsia(*self.find, "--input", "whole", given=text)
        self.assertEqual(run.out.split("\t")[0].rstrip(), f"{LONG // 3 + 2}:1 mg")

    def test_a_bad_byte_has_its_place(self) -> None:
        contents = b"\n" + "é ".encode() * LONG + b"\xff"
        for form in ("lines", "whole"):
            run = self.intarsia(*self.find, self.write("in", contents), "--input", form)
            self.assert_error(run, f"in:2:{2 * LONG + 1}:")

    def test_a_limit_ends_the_sentence_and_has_its_byte(self) -> None:
        lead = "x " * LONG + "1 0 x "
        given = lead + ENDLESS.strip() + " x" * LONG + " 1 0\n1 0\n"
        run = self.intarsia("find", *BASELINE, "--max-memory", 32, "--format", "json", given=given)
        self.assertEqual([(m["line"], m["begin"]) for m in run.json], [(1, 2 * LONG), (2, 0)])
        self.assertIn(f"<stdin>:1: note: the search stopped at byte {len(lead)}: ", run.err)
        self.assertEqual(run.status, 3)

    def test_the_line_after_a_long_one_is_answered_at_once(self) -> None:
        answer = converse(self.start(*self.find), "x " * LONG + "1 mg\n2 mg\n", 2)
        self.assertRegex(answer, rb"\A1:1 mg.*\n2:2 mg.*\n\Z")


if __name__ == "__main__":
    unittest.main()
