"""Holds every #include to the table of folders in docs/architecture.md."""

from __future__ import annotations

import posixpath
import re
import unittest
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHARED = ("include", "proto")
APART = ("abi", "backends", "bindings")
CORE = ("proto/", "abi/", "backends/")
SECTION = (ROOT / "docs/architecture.md").read_text("utf-8").split("## Layout")[1].split("\n## ")[0]
ROWS: list[str] = re.findall(r"^\| `([^`]+/)` \|", SECTION, re.MULTILINE)

Sources = dict[str, str]  # from a path under the root to the file's text


def project_sources() -> Sources:
    return {
        file.relative_to(ROOT).as_posix(): file.read_text("utf-8")
        for top in SHARED + APART
        for file in (ROOT / top).rglob("*")
        if file.suffix in (".c", ".cpp", ".h", ".hpp") and "target" not in file.parts
    }


def place_of(path: str) -> tuple[int, str] | None:
    """The first row that holds the path, and the folder. A * stands for folders of equal rank.

    A row of the core holds no subfolder, so that each of those needs a row of its own.
    """
    rest = "[^/]+$" if path.startswith(CORE) else ""
    for rank, row in enumerate(ROWS):
        if match := re.match(f"({row.replace('*', '[^/]+')}){rest}", path):
            return rank, match[1]
    return None


def included_by(path: str, sources: Sources) -> Iterator[str]:
    for name in re.findall(r'^\s*#\s*include\s*["<]([^">]+)', sources[path], re.MULTILINE):
        found = (
            posixpath.normpath(posixpath.join(folder, name))
            for folder in (posixpath.dirname(path), "", "include")
        )
        if target := next((file for file in found if file in sources), None):
            yield target
        elif name.startswith("tests/"):
            yield name


def may_include(path: str, target: str) -> bool:
    own, other = place_of(path), place_of(target)
    if own is None or other is None:
        return False
    top, other_top = path.split("/")[0], target.split("/")[0]
    # A binding sees the interfaces, and nothing that is compiled into the library.
    visible = ("include", top) if top == "bindings" else (*SHARED, top)
    return other_top in visible and (other == own or other[0] < own[0])


def breaches(sources: Sources) -> list[str]:
    return [f"{path} is in no folder of the table" for path in sources if not place_of(path)] + [
        f"{path} includes {target}"
        for path in sources
        for target in included_by(path, sources)
        if not may_include(path, target)
    ]


class LayoutTest(unittest.TestCase):
    maxDiff = None

    def test_the_project_keeps_to_the_table(self) -> None:
        self.assertEqual(breaches(project_sources()), [])

    def test_each_row_names_a_folder(self) -> None:
        self.assertEqual([row for row in ROWS if not any(ROOT.glob(row))], [])

    def test_a_planted_include_is_found(self) -> None:
        for folder, name, target in (
            ("proto/base", '"proto/grammar/x.h"', "proto/grammar/x.h"),
            ("abi/notation", '"abi/input/x.h"', "abi/input/x.h"),
            ("abi/text", '"../host/x.h"', "abi/host/x.h"),
            ("abi/host", "<backends/sdk/x.h>", "backends/sdk/x.h"),
            ("backends/sdk", '"abi/text/x.h"', "abi/text/x.h"),
            ("backends/plugins/simple", '"backends/plugins/l11/x.h"', "backends/plugins/l11/x.h"),
            ("backends/engines/context_free/lr", '"../x.h"', "backends/engines/context_free/x.h"),
            ("bindings/cli", '"proto/base/x.h"', "proto/base/x.h"),
            ("bindings/cpp", '"bindings/cli/x.h"', "bindings/cli/x.h"),
        ):
            with self.subTest(folder):
                planted = {f"{folder}/planted.cpp": f"#include {name}\n", target: ""}
                self.assertEqual(breaches(planted), [f"{folder}/planted.cpp includes {target}"])

    def test_a_planted_folder_is_found(self) -> None:
        self.assertEqual(len(breaches({"abi/misc/planted.h": ""})), 1)

    def test_a_planted_subfolder_is_found(self) -> None:
        for folder in ("proto/base", "abi/host", "backends/sdk", "backends/plugins/simple"):
            with self.subTest(folder):
                self.assertEqual(len(breaches({f"{folder}/misc/planted.h": ""})), 1)


if __name__ == "__main__":
    unittest.main()
