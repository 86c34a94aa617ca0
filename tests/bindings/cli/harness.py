"""Runs the intarsia program for the tests. Without ctest, they use the one that ./dev builds."""

from __future__ import annotations

import json
import os
import select
import signal
import subprocess
import tempfile
import threading
import unittest
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[3]
EXAMPLES = ROOT / "docs/examples"
DOUBLING = EXAMPLES / "doubling.csg"
DYCK = EXAMPLES / "dyck.ins"
ENGLISH = EXAMPLES / "english.cfg"
TAGS = EXAMPLES / "tags.cfg"
TIMER = EXAMPLES / "timer.cfg"
TREEBANK = EXAMPLES / "tiny.conllu"
FORMATS = ("text", "verdict", "json", "tree", "drawing", "svg", "dot")

# The baseline's chart doubles with each 0, so only a limit ends its work on this sentence.
BASELINE = (DOUBLING, "--backend", "acsg-basic")
ENDLESS = "0 1" + " 0" * 60 + "\n"

PROGRAM = Path(os.environ.get("INTARSIA_PROGRAM", ROOT / "build/bin/intarsia"))

# How long to wait for what should happen at once, so that a hang fails rather than blocks.
PATIENCE = 120

# A user's own settings must not change what the tests see.
ENVIRONMENT = {
    **{k: v for k, v in os.environ.items() if k not in ("NO_COLOR", "INTARSIA_BACKEND_PATH")},
    "TERM": "xterm",
}

# Tests that run as a background job would otherwise pass on to the program that Ctrl-C is ignored.
signal.signal(signal.SIGINT, signal.default_int_handler)

Argument = Any  # anything whose str() is the argument


@dataclass
class Run:
    status: int
    data: bytes
    err: str

    @property
    def out(self) -> str:
        return self.data.decode()

    @property
    def lines(self) -> list[str]:
        return self.out.splitlines()

    @property
    def json(self) -> list[Any]:
        return [json.loads(line) for line in self.data.splitlines()]


class ProgramTest(unittest.TestCase):
    """Each test runs the program in an empty folder of its own."""

    maxDiff = None

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name: str, contents: str | bytes) -> str:
        data = contents.encode() if isinstance(contents, str) else contents
        (self.folder / name).write_bytes(data)
        return name

    def start(self, *arguments: Argument, **options: Any) -> subprocess.Popen[bytes]:
        """The standard streams are pipes, unless the options for Popen say otherwise."""
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        options = {**pipes, "cwd": self.folder, "env": ENVIRONMENT, "bufsize": 0, **options}
        process = subprocess.Popen([str(PROGRAM), *map(str, arguments)], **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def intarsia(self, *arguments: Argument, given: str | bytes = "", **options: Any) -> Run:
        """Runs the program to its end, with `given` on standard input."""
        data = given.encode() if isinstance(given, str) else given
        return finish(self.start(*arguments, **options), data)

    def assert_error(self, run: Run, *words: str) -> None:
        """The run failed, with nothing but a message that holds the words."""
        self.assertEqual((run.status, run.data), (2, b""), run.err)
        for word in ("error: ", *words):
            self.assertIn(word, run.err)


def nodes(tree: dict[str, Any]) -> list[dict[str, Any]]:
    """The nodes of a line of --format tree-json, in preorder."""
    found, waiting = [], [tree]
    while waiting:
        found.append(waiting.pop())
        waiting += reversed(found[-1]["children"])
    return found


def named(tree: dict[str, Any]) -> list[tuple[str, str]]:
    """The name and text of each node below the root that has a name."""
    return [(node["name"], node["text"]) for node in nodes(tree)[1:] if node["name"]]


def finish(process: subprocess.Popen[bytes], given: bytes | None = None) -> Run:
    out, err = process.communicate(given, timeout=PATIENCE)
    return Run(process.returncode, out or b"", (err or b"").decode())


def read_until(descriptor: int, end: bytes, count: int = 1) -> bytes:
    """Reads from a running program until it has written `end` so many times."""
    data = bytearray()
    while data.count(end) < count:
        ready, _, _ = select.select([descriptor], [], [], PATIENCE)
        piece = os.read(descriptor, 1 << 20) if ready else b""
        if not piece:
            raise AssertionError(f"{end!r} never came after {bytes(data[-200:])!r}")
        data += piece
    return bytes(data)


def converse(process: subprocess.Popen[bytes], text: str, lines: int = 1) -> bytes:
    """Sends the text, and waits for so many lines while the input stays open."""
    assert process.stdin and process.stdout
    sender = threading.Thread(target=process.stdin.write, args=(text.encode(),), daemon=True)
    sender.start()
    answer = read_until(process.stdout.fileno(), b"\n", lines)
    sender.join()
    return answer
