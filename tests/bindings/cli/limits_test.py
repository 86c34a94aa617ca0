"""Limits on work, and input that is deep."""

import os
import resource
import unittest

from harness import BASELINE, DYCK, ENDLESS, ProgramTest, Run

DEPTH = 200_000


def use_small_stack() -> None:
    resource.setrlimit(resource.RLIMIT_STACK, (256 << 10, 256 << 10))


class Limits(ProgramTest):
    def test_a_limit_leaves_one_sentence_undecided(self) -> None:
        for flag, value in (("--timeout", 0.1), ("--max-memory", 8)):
            with self.subTest(flag):
                options = ("--format", "verdict", flag, value)
                run = self.intarsia("parse", *BASELINE, *options, given=ENDLESS + "1 0\n0\n")
                self.assertEqual(run.lines, ["undecided", "accepted", "rejected"])
                self.assertEqual(run.status, 3)
                self.assertRegex(run.err, f"<stdin>:1: note: undecided: .*{flag} raises it")

    def test_the_result_gives_the_reason(self) -> None:
        command = ("parse", *BASELINE, "-s", ENDLESS, "--max-memory", 8)
        result = self.intarsia(*command, "--format", "json").json[0]
        self.assertEqual(result["reason"], "REASON_MEMORY_LIMIT")
        self.assertRegex(self.intarsia(*command).out, r"\Aundecided: 0 1 0.*\n.*memory limit")

    def test_a_slow_sentence_among_quick_ones_gets_its_whole_time(self) -> None:
        given = "1 0\n" * 300 + ENDLESS + "1 0\n" * 300
        run = self.intarsia("parse", *BASELINE, "--format", "json", "--timeout", 0.3, given=given)
        reasons = [result.get("reason") for result in run.json]
        self.assertEqual(reasons, [None] * 300 + ["REASON_TIME_LIMIT"] + [None] * 300)

    def test_generate_says_that_it_stopped(self) -> None:
        run = self.intarsia("generate", DYCK, "--max-length", 200, "--max-memory", 1)
        self.assertEqual((run.status, run.lines[:2]), (3, ["ε", "a b"]))
        self.assertIn("memory limit", run.err)


class Depth(ProgramTest):
    def parse_deep(self, grammar: str, *options: str) -> Run:
        file = self.write("s.txt", "a " * DEPTH + "b " * DEPTH)
        run = self.intarsia("parse", grammar, file, *options, preexec_fn=use_small_stack)
        self.assertEqual((run.status, run.err), (0, ""))
        return run

    def test_a_deep_sentence_on_a_small_stack(self) -> None:
        for grammar in (str(DYCK), self.write("g", "S -> 'a' S 'b' | 'a' 'b'")):
            with self.subTest(grammar):
                options = ("--format", "json", "--count", "--derivations", "1", "--threads", "2")
                result = self.parse_deep(grammar, *options).json[0]
                self.assertEqual(result["derivation_count"], "1")
                positions = [step["position"] for step in result["derivations"][0]["steps"]]
                self.assertTrue(positions == list(range(DEPTH)))
                text = self.parse_deep(grammar)
                self.assertIn(f"shortened: the first 30 of {DEPTH} steps", text.out)
                self.assertLess(len(text.lines), 40)


class WorkOnAGrammar(ProgramTest):
    def test_each_command_stops_at_its_limits(self) -> None:
        grammar = self.write("g.cfg", "".join(f"S -> 'w{i}' S | 'v{i}'\n" for i in range(100_000)))
        treebank = self.write(
            "t.conllu", "".join(f"1\tw{i}\t_\tX\t_\t_\t0\troot\t_\t_\n\n" for i in range(100_000))
        )
        for command, time, memory in [
            (("parse", grammar, "-s", "v1"), "--load-timeout", "--load-memory"),
            (("generate", grammar), "--load-timeout", "--load-memory"),
            (("check", grammar), "--timeout", "--max-memory"),
            (("convert", grammar), "--timeout", "--max-memory"),
            (("induce", treebank, "--column", "form"), "--timeout", "--max-memory"),
        ]:
            for flag, value, words in ((time, 1e-6, "time limit"), (memory, 1, "limit of 1 MiB")):
                with self.subTest(command[0], flag=flag):
                    run = self.intarsia(*command, flag, value)
                    self.assertEqual((run.status, run.out), (3, ""))
                    self.assertIn(words, run.err)

    def test_a_file_that_never_ends_is_given_up(self) -> None:
        pipe = self.folder / "silent"
        os.mkfifo(pipe)
        for command in ("check", "induce"):
            for arguments in ((pipe, "--timeout", 0.03), ("/dev/zero", "--max-memory", 1)):
                with self.subTest(command, file=arguments[0]):
                    self.assertEqual(self.intarsia(command, *arguments).status, 3)


if __name__ == "__main__":
    unittest.main()
