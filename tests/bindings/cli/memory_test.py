"""The program's peak memory, as Linux reports it while the program waits for more input."""

import re
import subprocess
import unittest
from pathlib import Path

from harness import BASELINE, DYCK, ENDLESS, ProgramTest, converse


def peak_mebibytes(process: "subprocess.Popen[bytes]") -> float:
    status = Path(f"/proc/{process.pid}/status").read_text()
    return int(re.findall(r"VmHWM:\s*(\d+) kB", status)[0]) / 1024


class Memory(ProgramTest):
    def test_it_does_not_grow_with_the_input(self) -> None:
        lines = ("a b" + " " * 200 + "\n") * 20_000  # 4 MB
        for form in ("verdict", "json"):
            with self.subTest(form):
                process = self.start("parse", DYCK, "--format", form, "--threads", 2)
                peaks = []
                for _ in range(10):
                    converse(process, lines, 20_000)
                    peaks.append(peak_mebibytes(process))
                self.assertLess(peaks[-1], peaks[0] + 12)

    def test_it_does_not_grow_with_a_sentence_that_is_searched(self) -> None:
        text = "a b " + "nothing " * 500_000  # 4 MB, with no line end
        for form in ("lines", "whole"):
            with self.subTest(form):
                process = self.start("find", DYCK, "--input", form, "--threads", 2)
                peaks = []
                for _ in range(18):  # past the 64 MiB that a sentence may have for `parse`
                    converse(process, text)
                    peaks.append(peak_mebibytes(process))
                self.assertLess(peaks[-1], peaks[1] + 12)

    def test_it_stays_near_its_limit(self) -> None:
        process = self.start("parse", *BASELINE, "--format", "verdict", "--max-memory", 64)
        self.assertEqual(converse(process, ENDLESS + "1 0\n", 2), b"undecided\naccepted\n")
        self.assertLess(peak_mebibytes(process), 64 + 24)


if __name__ == "__main__":
    unittest.main()
