"""What the program does only at a terminal: prompts, colour, progress and escapes."""

import os
import pty
import unittest
from typing import Any

from harness import (
    BASELINE,
    DYCK,
    ENDLESS,
    ENVIRONMENT,
    Argument,
    ProgramTest,
    converse,
    finish,
    read_until,
)

ERASE = b"\r\x1b[K"


class Terminal(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.user, self.terminal = pty.openpty()
        self.addCleanup(os.close, self.user)
        self.addCleanup(os.close, self.terminal)

    def screen(self) -> bytes:
        """What has reached the terminal since the last look."""
        os.write(self.terminal, b"\0")
        return read_until(self.user, b"\0")[:-1]

    def shown(self, *arguments: Argument, stream: str = "stdout", **variables: str) -> bytes:
        options: dict[str, Any] = {stream: self.terminal, "env": {**ENVIRONMENT, **variables}}
        self.intarsia(*arguments, **options)
        return self.screen()

    def test_a_typed_sentence_is_answered_at_once(self) -> None:
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), self.terminal)
        process = self.start("parse", DYCK, "--format", "verdict", **streams)
        read_until(self.user, b"Ctrl-D ends")
        os.write(self.user, b"a b\n")
        read_until(self.user, b"accepted")
        os.write(self.user, b"b a\n")
        read_until(self.user, b"rejected")
        os.write(self.user, b"\x04")
        self.assertEqual(finish(process).status, 1)

    def test_a_match_is_shown_in_its_line_and_counted(self) -> None:
        command = ("find", DYCK, self.write("in", "say a b now\n" * 30))
        self.assertIn(b"say \x1b[1;31ma b\x1b[0m now", self.shown(*command))
        summary = self.shown(*command, stream="stderr")
        self.assertRegex(summary, rb"30 sentences in [\d.]+ s: 30 matches")

    def test_colour(self) -> None:
        command = ("parse", DYCK, "-s", "a b")
        self.assertIn(b"\x1b[1;32maccepted", self.shown(*command))
        self.assertIn(b"\x1b[", self.shown(*command, NO_COLOR=""))
        self.assertIn(b"\x1b[", self.shown(*command, "--color", "always", NO_COLOR="1"))
        self.assertIn("\x1b[", self.intarsia(*command, "--color", "always").out)
        self.assertNotIn("\x1b", self.intarsia(*command).out)
        for screen in (
            self.shown(*command, NO_COLOR="1"),
            self.shown(*command, TERM="dumb"),
            self.shown(*command, "--color", "never"),
        ):
            self.assertTrue(screen.startswith(b"accepted: a b"))
            self.assertNotIn(b"\x1b", screen)

    def test_a_long_batch_has_a_summary(self) -> None:
        command = ("parse", DYCK, self.write("s.txt", "a b\nb a\na b\n" * 500))
        summary = rb"1,500 sentences in \d+\.\d\d s: 1,000 accepted, 500 rejected\r\n\Z"
        self.assertRegex(self.shown(*command, stream="stderr"), summary)
        self.assertEqual(self.intarsia(*command).err, "")

    def test_progress_is_drawn_while_a_batch_lasts_and_then_erased(self) -> None:
        quiet = self.start("parse", DYCK, "--format", "verdict")
        converse(quiet, "a b\n")
        process = self.start("parse", DYCK, "--format", "verdict", stderr=self.terminal)
        converse(process, "a b\n")
        read_until(self.user, ERASE + b"1 accepted, 0 rejected")
        self.assertEqual(finish(process).out, "")
        self.assertTrue(self.screen().split(ERASE)[-1].startswith(b"1 sentence in "))
        self.assertEqual(finish(quiet).err, "")

    def test_a_file_has_a_bar(self) -> None:
        file = self.write("s.txt", "1 0\n" * 100 + ENDLESS * 100)
        options = ("--format", "verdict", "--timeout", 0.05)
        self.start("parse", *BASELINE, file, *options, stderr=self.terminal)
        self.assertRegex(read_until(self.user, b"% "), rb"\[#*\.+\] \d+% ")

    def test_a_grammar_or_its_sentences_cannot_drive_the_terminal(self) -> None:
        grammar = self.write("g", "S -> '\x1b[2J'")
        for command in ("convert", "generate"):
            self.assertIn("\x1b[2J", self.intarsia(command, grammar).out)
            screen = self.shown(command, grammar)
            self.assertIn(rb"\x1B[2J", screen)
            self.assertNotIn(b"\x1b", screen)

    def test_binary_is_refused(self) -> None:
        run = self.intarsia("convert", DYCK, "--to", "binary", stdout=self.terminal)
        self.assert_error(run, "give -o FILE")
        self.assertEqual(self.screen(), b"")


if __name__ == "__main__":
    unittest.main()
