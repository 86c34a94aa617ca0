"""Help, and what the program says to a command line that makes no sense."""

import os
import re
import unittest

from harness import DYCK, ENGLISH, ROOT, ProgramTest

COMMANDS = ("parse", "find", "check", "generate", "convert", "induce", "backends")


class Arguments(ProgramTest):
    def test_version(self) -> None:
        self.assertRegex(self.intarsia("--version").out, r"\Aintarsia \d+\.\d+\.\d+\n\Z")

    def test_each_command_has_help_with_an_example(self) -> None:
        overview = self.intarsia("--help")
        self.assertEqual(self.intarsia("help"), overview)
        for command in COMMANDS:
            with self.subTest(command):
                self.assertIn(f"\n  {command} ", overview.out)
                run = self.intarsia(command, "--help")
                self.assertEqual((run.status, run.err), (0, ""))
                self.assertRegex(run.out, f"Examples?:\n  intarsia {command} ")
                self.assertEqual(self.intarsia("help", command), run)

    def test_the_manual_has_each_option(self) -> None:
        manual = (ROOT / "docs/command-line.md").read_text(encoding="utf-8")
        helps = "".join(self.intarsia(command, "--help").out for command in COMMANDS)
        option = re.compile(r"--[a-z][a-z-]+")
        self.assertEqual(set(option.findall(helps)) - set(option.findall(manual)), set())

    def test_a_missing_or_unknown_command(self) -> None:
        self.assert_error(self.intarsia(), "no command is given", "parse, find, check")
        self.assert_error(self.intarsia("prase"), "'prase' is no command")
        self.assert_error(self.intarsia("parse"), "GRAMMAR is required", "intarsia parse --help")
        self.assert_error(self.intarsia("--count", "parse", DYCK), "'--count' cannot stand before")

    def test_each_mistake_is_named(self) -> None:
        for arguments, words in [
            (["--bogus"], "there is no option --bogus;"),
            (["--colour", "never"], "but there is --color"),
            (["--format"], "--format needs a value"),
            (["--count=3"], "--count takes no value"),
            (
                ["--format", "xml"],
                "text|verdict|json|tree|drawing|svg|dot|tree-json|value, not 'xml'",
            ),
            (["--threads", "0"], "from 1 to 1024, not '0'"),
            (["--derivations", "-1"], "not '-1'"),
            (["--derivations", "4294967296"], "not '4294967296'"),
            (["--timeout", "nan"], "not 'nan'"),
            (["--timeout", "1s"], "not '1s'"),
            (["--max-memory", "0"], "not '0'"),
            (["a", "b"], "'b' is an argument too many"),
            (["-s", "the", "owl"], "in quotes"),
            (["the owl sleeps"], "put -s before them"),
            (["--column", "upos", "--chars"], "cannot go with --chars"),
            (["--column", "upos", "-s", "a"], "cannot go with -s"),
            (["-s", "Bo waits", "-s", os.fsdecode(b"caf\xe9")], r"'caf\xE9' is not UTF-8"),
            (["-s", os.fsdecode(b"\xed\xa0\x80")], r"'\xED\xA0\x80' is not UTF-8"),
            (["--backend", "best"], "no backend is named `best`"),
            (["--backend", "simple"], "english.cfg:3:1: error: the backend `simple`"),
            (["--plugin", "absent.so"], "absent.so: error: "),
            (["absent.txt"], "absent.txt: error: cannot open: No such file"),
            (["."], ".: error: cannot read: Is a directory"),
            ([""], "'': error: cannot open"),
            (["--\x1b[2J"], r"--\x1B[2J"),
        ]:
            with self.subTest(arguments):
                self.assert_error(self.intarsia("parse", ENGLISH, *arguments), words)

    def test_standard_input_holds_one_thing(self) -> None:
        self.assert_error(self.intarsia("parse", "-"), "both the grammar and the sentences")
        self.assertEqual(self.intarsia("parse", "-", "-s", "a", given="S -> 'a'").status, 0)

    def test_a_value_may_look_like_an_option_or_a_command(self) -> None:
        grammar = self.write("check", "S -> '--count' | 'parse' | '[a,b]'")
        run = self.intarsia("parse", grammar, "-s", "--count", "-s", "parse", "-s", "[a,b]")
        self.assertEqual((run.status, run.out.count("accepted")), (0, 3))

    def test_an_extra_that_the_format_drops_gets_a_warning(self) -> None:
        run = self.intarsia("parse", DYCK, "-s", "a b", "--format", "verdict", "--count")
        self.assertEqual(run.out, "accepted\n")
        self.assertIn("no room for what --count gives", run.err)


if __name__ == "__main__":
    unittest.main()
