"""The compatibility check fails on each kind of break, and passes each kind of addition."""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

from compatibility import ABI_BASELINE, ROOT, abi_breaks, message_breaks

FUNCTIONS = re.findall(
    r"^INTARSIA_API .*?(intarsia_\w+)\(",
    (ROOT / "include/intarsia/intarsia.h").read_text(),
    re.MULTILINE,
)

# The text to replace, its replacement, and what the report must name; "" if there must be none.
HEADER_EDITS = [
    ("} intarsia_limits;", "int more;\n} intarsia_limits;", ""),
    ("} intarsia_backend;", "void (*more)(void);\n} intarsia_backend;", ""),
    ("INTARSIA_SPLIT_WORDS = 0,", "INTARSIA_SPLIT_WORDS = 0, INTARSIA_SPLIT_MORE = 99,", ""),
    ("} intarsia_outcome;", "int more;\n} intarsia_outcome;", "intarsia_outcome"),
    ("size_t token_count;", "size_t more; size_t token_count;", "intarsia_job"),
    ("size_t threads; ", "double threads; int more; ", "intarsia_limits"),
    ("uint32_t rank;", "int32_t rank;", "rank"),
    ("(*free_workspace)(void *workspace)", "(*free_workspace)(void *, int)", "free_workspace"),
    ("intarsia_version(void)", "intarsia_version(int)", "intarsia_version"),
    ("INTARSIA_REJECTED = 2", "INTARSIA_REJECTED = 4", "INTARSIA_REJECTED"),
    ("INTARSIA_COLUMN_LEMMA = 2,", "", "INTARSIA_COLUMN_LEMMA"),
]
MESSAGE_EDITS = [
    ("message Step {", "message More { bool more = 1; }\nmessage Step { More more = 99;", ""),
    ("VERDICT_ACCEPTED = 1;", "VERDICT_ACCEPTED = 1; VERDICT_MORE = 99;", ""),
    ("uint32 vertex_count = 1;", "uint32 vertex_count = 99;", "Chart.vertex_count"),
    ("uint32 vertex_count = 1;", "sint32 vertex_count = 1;", "Chart.vertex_count"),
    ("uint32 vertex_count = 1;", "uint32 vertices = 1;", "Chart.vertex_count"),
    ("repeated Edge edges = 2;", "Edge edges = 2;", "Chart.edges"),
    ("optional uint32 start = 5;", "uint32 start = 5;", "Grammar.start"),
    ("VERDICT_UNDECIDED = 3;", "", "VERDICT_UNDECIDED"),
]


class CompatibilityTest(unittest.TestCase):
    def edited(self, folder: str, old: str, new: str) -> Path:
        """A copy of one of the project's folders, with an edit."""
        copy = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, copy)
        shutil.copytree(ROOT / folder / "intarsia", copy / "intarsia")
        (file,) = (f for f in copy.rglob("*.*") if old in f.read_text())
        file.write_text(file.read_text().replace(old, new))
        return copy

    def assert_names(self, report: str, culprit: str) -> None:
        if culprit:
            self.assertIn(culprit, report)
        else:
            self.assertEqual(report, "")

    def test_header_edits(self) -> None:
        for old, new, culprit in HEADER_EDITS:
            with self.subTest(new or old):
                self.assert_names(abi_breaks(self.edited("include", old, new), FUNCTIONS), culprit)

    def test_message_edits(self) -> None:
        for old, new, culprit in MESSAGE_EDITS:
            with self.subTest(new or old):
                self.assert_names(message_breaks(self.edited("proto", old, new)), culprit)

    def test_a_function_may_be_added_but_not_removed(self) -> None:
        old = "typedef struct intarsia_host intarsia_host;"
        include = self.edited("include", old, old + "\nvoid intarsia_more(void);")
        self.assert_names(abi_breaks(include, [*FUNCTIONS, "intarsia_more"]), "")
        self.assert_names(abi_breaks(include, FUNCTIONS[1:]), FUNCTIONS[0])

    def test_the_baseline_holds_no_path(self) -> None:
        self.assertEqual(re.findall(r"'[^'\s]*/[^'\s]*'", ABI_BASELINE.read_text()), [])


if __name__ == "__main__":
    unittest.main()
