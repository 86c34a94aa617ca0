"""Runs the ```console blocks of README.md and docs/*.md, and compares what they print.

Each page runs from top to bottom in a fresh folder that looks like the project's root.

- A line that begins with `$ ` is a command for bash. A backslash at its end continues it.
- The lines after it are its standard output and error together. `...` stands for any lines.
- A block that opens as ```text title="NAME" is saved as that file first.
- An SVG file that a command writes must equal the file of that name in docs/images. To redraw
  those, run this script with --redraw.
"""

from __future__ import annotations

import difflib
import os
import re
import shutil
import subprocess
import sys
import textwrap
import unittest
from collections.abc import Iterator
from pathlib import Path

from harness import ENVIRONMENT, EXAMPLES, PATIENCE, PROGRAM, ROOT, ProgramTest

IMAGES = ROOT / "docs/images"
PAGES = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^(?P<indent> *)```(?P<info>.*)\n(?P<body>(?:.*\n)*?)(?P=indent)```$", re.M)
COMMAND = re.compile(r"^\$ (?P<command>(?:.*\\\n)*.*)\n(?P<output>(?:(?!\$ ).*\n)*)", re.M)
REDRAW = "--redraw" in sys.argv

# The real script would build the program, and the test is given one that is built.
DEV = """#!/bin/sh
[ "$1" = run ] || { echo "only ./dev run may stand in a console block"; exit 127; }
shift
exec intarsia "$@"
"""


def trimmed(text: str) -> list[str]:
    return [line.rstrip() for line in text.rstrip().splitlines()]


def matches(expected: list[str], printed: list[str]) -> bool:
    pattern = "".join(r"(?:.*\n)*" if e.strip() == "..." else re.escape(e + "\n") for e in expected)
    return re.fullmatch(pattern, "".join(line + "\n" for line in printed)) is not None


class Docs(ProgramTest):
    def make_root(self, name: str) -> Path:
        root = self.folder / name
        shutil.copytree(EXAMPLES, root / "docs/examples")
        (root / "build/bin").mkdir(parents=True)
        (root / "build/bin/intarsia").symlink_to(PROGRAM)
        (root / "dev").write_text(DEV)
        (root / "dev").chmod(0o755)
        return root

    def commands(self, page: Path, root: Path) -> Iterator[tuple[int, str, str]]:
        """Gives each command's line, text and output, once the files before it are saved."""
        text = page.read_text(encoding="utf-8")
        for block in BLOCK.finditer(text):
            body = textwrap.dedent(block["body"]) if block["indent"] else block["body"]
            line = text.count("\n", 0, block.start("body")) + 1
            if title := re.search(r'title="(.+)"', block["info"]):
                (root / title[1]).write_text(body, encoding="utf-8")
            elif block["info"] == "console":
                self.assertTrue(body.startswith("$ "), f"{page.name}:{line}: no command")
                for found in COMMAND.finditer(body):
                    offset = body.count("\n", 0, found.start())
                    yield line + offset, found["command"], found["output"]

    def run_page(self, page: Path, root: Path) -> int:
        """Gives the number of its commands."""
        path = f"{root / 'build/bin'}{os.pathsep}{ENVIRONMENT['PATH']}"
        status = count = 0
        for line, command, output in self.commands(page, root):
            done = subprocess.run(
                ["bash", "-c", f"(exit {status}); {command}"],  # for `echo $?`
                cwd=root,
                env={**ENVIRONMENT, "PATH": path},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                timeout=PATIENCE,
                check=False,
            )
            status, count = done.returncode, count + 1
            expected, printed = trimmed(output), trimmed(done.stdout.decode())
            with self.subTest(f"{page.name}:{line}: {command}"):
                diff = difflib.unified_diff(expected, printed, "page", "printed", lineterm="")
                self.assertTrue(matches(expected, printed), "\n".join(["", *diff]))
                self.assertIn(status, range(4))
        return count

    def check_picture(self, picture: Path) -> None:
        if REDRAW:
            shutil.copy(picture, IMAGES)
        with self.subTest(picture.name):
            same = (IMAGES / picture.name).read_bytes() == picture.read_bytes()
            self.assertTrue(same, "out of date; run tests/bindings/cli/docs_test.py --redraw")

    def test_commands_print_and_draw_what_the_pages_show(self) -> None:
        count = 0
        drawn = set()
        for page in PAGES:
            root = self.make_root(page.stem)
            count += self.run_page(page, root)
            for picture in root.glob("*.svg"):
                self.check_picture(picture)
                drawn.add(picture.name)
        self.assertGreater(count, 0)
        kept = {p.name for p in IMAGES.glob("*.svg") if b'class="intarsia"' in p.read_bytes()}
        self.assertEqual(kept, drawn, "each picture needs a command that draws it")

    def test_only_an_ellipsis_is_a_wildcard(self) -> None:
        self.assertTrue(matches(["a", "...", "d"], ["a", "b", "c", "d"]))
        self.assertFalse(matches(["a", "...", "d"], ["a", "b", "c"]))
        self.assertFalse(matches(["a.*"], ["ab"]))
        self.assertFalse(matches([], ["a"]))


if __name__ == "__main__":
    unittest.main(argv=[argument for argument in sys.argv if argument != "--redraw"])
