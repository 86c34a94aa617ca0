"""SVG as an XML parser reads it, and DOT as Graphviz lays it out."""

from __future__ import annotations

import itertools
import json
import re
import subprocess
import unicodedata
import unittest
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree import ElementTree

from harness import DOUBLING, DYCK, ENGLISH, EXAMPLES, PATIENCE, Argument, ProgramTest

SVG = "{http://www.w3.org/2000/svg}"

# One of each kind of grammar, with a sentence of 30 tokens.
LONG = [
    (DYCK, "a a b a a b b a b b " * 3),
    (EXAMPLES / "boy-eats-cake.ins", "ε a " + "very " * 20 + "nice young boy eats a cake $"),
    (ENGLISH, "Ada follows the quiet red lantern " + "in the old barn " * 6),
    (EXAMPLES / "articles.csg", "an " + "old young " * 12 + "owl chases a grey mouse"),
    (EXAMPLES / "anbncn.csg", "a " * 10 + "b " * 10 + "c " * 10),
    (DOUBLING, "1" + " 0" * 29),
]
MARKUP = ["</svg>", "<b>&amp;", '"];', "\\N\\", "]]>", "<!--", "名前"]


class Label(NamedTuple):
    text: str
    is_token: bool
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: Label) -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


def labels_of(element: ElementTree.Element, x: float = 0, y: float = 0) -> Iterator[Label]:
    """Sized as in DejaVu Sans Mono, the widest of the picture's fonts."""
    if shift := re.fullmatch(r"translate\((\d+) (\d+)\)", element.get("transform", "")):
        x, y = x + int(shift[1]), y + int(shift[2])
    if element.tag == SVG + "text":
        text, styles = element.text or "", element.attrib["class"].split()
        size = 11.5 if "small" in styles else 14.9
        width = 0.602 * size * sum(1 + (unicodedata.east_asian_width(c) == "W") for c in text)
        left = x + int(element.attrib["x"]) - (0 if "caption" in styles else width / 2)
        base = y + int(element.attrib["y"])
        yield Label(text, "token" in styles, left, base - 0.8 * size, left + width, base + size / 4)
    for child in element:
        yield from labels_of(child, x, y)


def graphviz_tokens(graph: dict[str, Any]) -> list[str]:
    """The bold nodes from left to right, as they are drawn."""
    bold = [node for node in graph["objects"] if node.get("fontname") == "monospace bold"]
    bold.sort(key=lambda node: float(node["pos"].split(",")[0]))
    return [step["text"] for node in bold for step in node["_ldraw_"] if "text" in step]


class Pictures(ProgramTest):
    def svg(self, *arguments: Argument) -> list[Label]:
        """The labels, which must lie inside the picture and apart."""
        root = ElementTree.fromstring(self.intarsia("parse", *arguments, "--format", "svg").data)
        labels = list(labels_of(root))
        for label in labels:
            self.assertTrue(0 <= label.left < label.right <= int(root.attrib["width"]), label)
            self.assertTrue(0 <= label.top < label.bottom <= int(root.attrib["height"]), label)
        self.assertEqual([p for p in itertools.combinations(labels, 2) if p[0].overlaps(p[1])], [])
        return labels

    def svg_tokens(self, *arguments: Argument) -> list[str]:
        labels = sorted(self.svg(*arguments), key=lambda label: label.left)
        return [label.text for label in labels if label.is_token]

    def dot(self, *arguments: Argument, to: str = "json") -> Any:
        graph = self.intarsia("parse", *arguments, "--format", "dot").data
        done = subprocess.run(
            ["dot", f"-T{to}"], input=graph, capture_output=True, timeout=PATIENCE, check=False
        )
        self.assertEqual((done.returncode, done.stderr), (0, b""))
        return json.loads(done.stdout) if to == "json" else done.stdout.decode()

    def test_a_derivation_spells_its_sentence(self) -> None:
        for grammar, sentence in LONG:
            with self.subTest(grammar.name):
                self.assertEqual(self.svg_tokens(grammar, "-s", sentence), sentence.split())
                graph = self.dot(grammar, "-s", sentence)
                self.assertEqual(graphviz_tokens(graph), sentence.split())

    def test_charts(self) -> None:
        for grammar, sentence in LONG:
            with self.subTest(grammar.name):
                self.assertGreater(len(self.svg(grammar, "-s", sentence, "--chart")), 60)
                self.assertIn("label", self.dot(grammar, "-s", sentence, "--chart", to="canon"))

    def test_the_table_has_a_label_for_each_cell(self) -> None:
        arguments = (DYCK, "-s", "a a b a b b", "--chart")
        chart = self.intarsia("parse", *arguments, "--format", "json").json[0]["chart"]
        cells = [f"{edge['from']},{edge['to']}" for edge in chart["edges"]]
        self.assertCountEqual([x.text for x in self.svg(*arguments) if "," in x.text], cells)
        self.assertCountEqual(re.findall(r">(\d+,\d+)<", self.dot(*arguments, to="svg")), cells)

    def test_markup_in_a_token_stays_text(self) -> None:
        quoted = " ".join(f"'{token}'" for token in MARKUP)
        for text in (f"S -> {quoted}", f"%axiom ε\n(ε, {quoted}, ε)"):
            arguments = (self.write("g", text), "-s", " ".join(MARKUP))
            self.assertEqual(graphviz_tokens(self.dot(*arguments)), MARKUP)
            for extras in ([], ["--chart"]):
                with self.subTest(text=text, extras=extras):
                    self.assertEqual(self.svg_tokens(*arguments, *extras), MARKUP)
                    drawn = ElementTree.fromstring(self.dot(*arguments, *extras, to="svg"))
                    texts = {(t.text or "").strip() for t in drawn.iter(SVG + "text")}
                    self.assertLessEqual(set(MARKUP), texts)

    def test_characters_that_xml_forbids(self) -> None:
        labels = self.svg(DYCK, "-s", "\x01 \ufffe \uffff")
        self.assertEqual(labels[0].text, r"rejected: \x01 \uFFFE \uFFFF")

    def test_empty_sentences_and_empty_rules(self) -> None:
        for grammar in (DYCK, self.write("g", "S -> A A | S\nA ->")):
            for extras in (["--derivations", 3], ["--chart"]):
                with self.subTest(grammar=grammar, extras=extras):
                    self.assertIn(
                        "ε", "".join(x.text for x in self.svg(grammar, "-s", "", *extras))
                    )
                    self.assertIn("ε", self.dot(grammar, "-s", "", *extras, to="svg"))

    def test_several_sentences_make_one_document(self) -> None:
        arguments = (ENGLISH, EXAMPLES / "english.txt", "--derivations", 2)
        texts = [label.text for label in self.svg(*arguments)]
        self.assertEqual(texts.count("S"), 1 + 2 + 2)
        self.assertIn("rejected: the owl the fox", texts)
        self.assertEqual(self.dot(*arguments, to="canon").count("digraph"), 4)
        self.assertEqual(self.svg(ENGLISH), [])

    def test_a_sheet_says_that_it_is_full(self) -> None:
        run = self.intarsia("parse", DYCK, "--format", "svg", given="a b\n" * 101)
        self.assertEqual(len(ElementTree.fromstring(run.data)), 100)
        self.assertIn("only the first 100 of 101 sentences", run.err)

    def test_graphviz_lays_out_a_shortened_picture(self) -> None:
        sentence = "a " * 500 + "b " * 500
        for grammar in (DYCK, self.write("g", "S -> 'a' S 'b' |")):
            self.assertIn("nodes are drawn", self.dot(grammar, "-s", sentence, to="svg"))
            self.assertIn("nodes are drawn", self.svg(grammar, "-s", sentence)[0].text)


if __name__ == "__main__":
    unittest.main()
