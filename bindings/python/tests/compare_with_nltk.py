"""Compares the adapter's trees with those of NLTK's ChartParser, on any grammar and corpus."""

import argparse
import math
import sys
from collections.abc import Iterable
from pathlib import Path

import nltk

import intarsia
from intarsia.nltk import ChartParser


def spelt(trees: Iterable[nltk.Tree]) -> list[str]:
    return sorted(tree.pformat(margin=math.inf) for tree in trees)


def main() -> int:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("grammar")
    options.add_argument("sentences")
    options.add_argument("--most", type=int, default=1000, help="leave out sentences of more trees")
    options.add_argument("--encoding", default="utf-8", help="the grammar's, for NLTK")
    given = options.parse_args()

    grammar = intarsia.Grammar.load(given.grammar)
    cfg = nltk.CFG.fromstring(Path(given.grammar).read_text(given.encoding))
    ours, theirs = ChartParser(cfg), nltk.ChartParser(cfg, max_time=None)
    sentences = intarsia.read_sentences(given.sentences)
    passed = failed = skipped = 0
    for result in intarsia.Parser(grammar).parse_all(sentences, count=True, explain=False):
        # Both parsers raise ValueError for an unknown word.
        if result.reason is intarsia.Reason.UNKNOWN_TOKEN or (result.count or 0) > given.most:
            skipped += 1
        elif spelt(ours.parse(result.tokens)) == spelt(theirs.parse(result.tokens)):
            passed += 1
        else:
            print(f"{given.sentences}:{result.line}: the trees differ")
            failed += 1
    print(f"{passed} passed, {failed} failed, {skipped} skipped")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
