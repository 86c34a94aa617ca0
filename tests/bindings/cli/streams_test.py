"""Pipes, full disks and Ctrl-C."""

import itertools
import json
import os
import signal
import subprocess
import unittest

from harness import (
    BASELINE,
    DYCK,
    ENDLESS,
    FORMATS,
    PATIENCE,
    TREEBANK,
    Argument,
    ProgramTest,
    converse,
    finish,
    read_until,
)

PRINTING_COMMANDS: list[list[Argument]] = [
    *(["parse", DYCK, "-s", "a b", "--format", form] for form in FORMATS),
    *([command, DYCK] for command in ("check", "convert", "generate")),
    ["induce", TREEBANK],
    ["backends"],
    ["--help"],
]


class Pipes(ProgramTest):
    def test_each_line_is_answered_before_the_next_is_sent(self) -> None:
        for form, threads in itertools.product(("verdict", "json", "tree"), (1, 3)):
            with self.subTest(form=form, threads=threads):
                command = ("parse", DYCK, "--format", form, "--threads", threads)
                process = self.start(*command)
                answers = b"".join(converse(process, line) for line in ("a b\n", "b\r\n", "ε\r"))
                self.assertEqual(answers, self.intarsia(*command, given="a b\nb\nε\n").data)
                self.assertEqual(finish(process).status, 1)

    def test_a_conllu_sentence_is_answered_at_its_blank_line(self) -> None:
        process = self.start("parse", DYCK, "--column", "form", "--format", "verdict")
        words = "1\ta" + "\t_" * 8 + "\n2\tb" + "\t_" * 8 + "\n"
        self.assertEqual(converse(process, words + "\n"), b"accepted\n")

    def test_a_slow_sentence_holds_back_none_before_it(self) -> None:
        for form in ("verdict", "json"):
            process = self.start("parse", *BASELINE, "--format", form, "--max-memory", 4096)
            answers = converse(process, "1 0\n" * 300 + ENDLESS, lines=300)
            process.kill()
            self.assertEqual(answers.count(b"\n"), 300)

    def test_streams_that_do_not_block(self) -> None:
        def unblock() -> None:
            os.set_blocking(0, False)
            os.set_blocking(1, False)

        options = ("--format", "verdict")
        run = self.intarsia("parse", DYCK, *options, given="a b\n" * 50_000, preexec_fn=unblock)
        self.assertEqual((run.status, len(run.lines)), (0, 50_000))

    def test_a_closed_pipe_ends_the_program_quietly(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for command in PRINTING_COMMANDS:
            with self.subTest(command):
                # Python ignores SIGPIPE, and here the program inherits that.
                run = self.intarsia(*command, stdout=writer, restore_signals=False)
                self.assertEqual(run.status, -signal.SIGPIPE)
                self.assertNotIn("error", run.err)

    def test_a_full_disk_is_an_error(self) -> None:
        with open("/dev/full", "wb") as full:
            for command in PRINTING_COMMANDS:
                with self.subTest(command):
                    self.assert_error(self.intarsia(*command, stdout=full), "No space left")

    def test_a_full_disk_stops_every_thread_while_input_stays_open(self) -> None:
        with open("/dev/full", "wb") as full:
            process = self.start("parse", DYCK, "--threads", 3, stdout=full)
        assert process.stdin
        process.stdin.write(b"a b\n")
        self.assertEqual(process.wait(PATIENCE), 2)


class Interrupts(ProgramTest):
    def test_while_waiting_for_input(self) -> None:
        process = self.start("parse", DYCK, "--format", "verdict")
        converse(process, "a b\n")
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(PATIENCE), -signal.SIGINT)

    def test_a_background_job_that_ignores_them_goes_on(self) -> None:
        def ignore() -> None:
            signal.signal(signal.SIGINT, signal.SIG_IGN)

        process = self.start("parse", DYCK, "--format", "verdict", preexec_fn=ignore)
        converse(process, "a b\n")
        process.send_signal(signal.SIGINT)
        run = finish(process, b"b a\n")
        self.assertEqual((run.status, run.lines), (1, ["rejected"]))

    def test_within_a_sentence(self) -> None:
        process = self.start("parse", *BASELINE, "--format", "json", "--max-memory", 4096)
        converse(process, "1 0\n" + ENDLESS + "1 0\n")
        process.send_signal(signal.SIGINT)
        run = finish(process)
        self.assertEqual((run.status, run.out, run.err), (-signal.SIGINT, "", ""))

    def start_to_fill_the_pipe(self, threads: int) -> tuple["subprocess.Popen[bytes]", bytes]:
        file = self.write("s.txt", "a b\n" * 500_000)
        process = self.start("parse", DYCK, file, "--format", "json", "--threads", threads)
        assert process.stdout
        return process, read_until(process.stdout.fileno(), b"\n")

    def test_the_results_so_far_are_whole_and_in_order(self) -> None:
        for threads in (1, 3):
            process, head = self.start_to_fill_the_pipe(threads)
            process.send_signal(signal.SIGINT)
            run = finish(process)
            lines = [json.loads(line)["line"] for line in (head + run.data).splitlines()]
            self.assertEqual((run.status, (head + run.data)[-1:]), (-signal.SIGINT, b"\n"))
            self.assertEqual(lines, [str(number + 1) for number in range(len(lines))])
            self.assertLess(len(lines), 500_000)

    def test_a_second_one_ends_a_program_that_nothing_reads_from(self) -> None:
        process, _ = self.start_to_fill_the_pipe(1)
        for _ in range(PATIENCE):
            try:
                process.wait(0.6)
                break
            except subprocess.TimeoutExpired:
                process.send_signal(signal.SIGINT)
        self.assertEqual(process.returncode, -signal.SIGINT)


if __name__ == "__main__":
    unittest.main()
