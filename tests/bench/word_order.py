"""How well a smoothed insertion system tells sentences from their shuffles, beside a trigram model.

Both are estimated on one treebank and tried on another. A score is the log of a sentence's
probability over that which a bigram model of shuffled sentences gives it. The figure is the share
of real sentences that score higher than all but 5%, or 1%, of the shuffles.
"""

from __future__ import annotations

import argparse
import functools
import gzip
import json
import math
import random
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

Sentence = list[str]
Gram = tuple[str, ...]

FIELDS = {"upos": 3, "xpos": 4}
PASSING_SHUFFLES = (0.05, 0.01)
BEGIN, END = "<s>", "</s>"


def read_text(path: Path) -> str:
    data = path.read_bytes()
    return (gzip.decompress(data) if path.suffix == ".gz" else data).decode()


def sentences_of(treebank: str, column: str) -> list[Sentence]:
    sentences = []
    for block in treebank.split("\n\n"):
        rows = (line.split("\t") for line in block.split("\n"))
        if tags := [row[FIELDS[column]] for row in rows if row[0].isdigit()]:
            sentences.append(tags)
    return sentences


class NgramModel:
    """With Witten-Bell interpolation, as the insertion system has."""

    def __init__(self, order: int) -> None:
        self.order = order
        self.counts: defaultdict[Gram, defaultdict[str, float]] = defaultdict(
            lambda: defaultdict(float)
        )

    def grams(self, sentence: Sentence) -> list[Gram]:
        padded = (*[BEGIN] * (self.order - 1), *sentence, END)
        return [padded[i : i + self.order] for i in range(len(sentence) + 1)]

    def add(self, gram: Gram, count: float) -> None:
        for start in range(self.order):
            self.counts[gram[start:-1]][gram[-1]] += count

    def probability(self, gram: Gram) -> float:
        estimate = self.counts[()][gram[-1]] / sum(self.counts[()].values())
        for start in reversed(range(self.order - 1)):
            if seen := self.counts.get(gram[start:-1]):
                weight = len(seen) * estimate + seen.get(gram[-1], 0)
                estimate = weight / (len(seen) + sum(seen.values()))
        return estimate


def trigram_scores(train: Sequence[Sentence], sentences: Sequence[Sentence]) -> list[float]:
    in_order, shuffled = NgramModel(3), NgramModel(2)
    for sentence in train:
        for gram in in_order.grams(sentence):
            in_order.add(gram, 1)
        times = Counter(sentence)
        for u, count in times.items():
            for gram in (BEGIN, u), (u, END):
                shuffled.add(gram, count / len(sentence))
            for v, others in (times - Counter([u])).items():
                shuffled.add((u, v), count * others / len(sentence))

    @functools.cache
    def log_probability(model: NgramModel, gram: Gram) -> float:
        return math.log(model.probability(gram))

    def total(model: NgramModel, sentence: Sentence) -> float:
        return sum(log_probability(model, gram) for gram in model.grams(sentence))

    known = in_order.counts[()].keys()
    return [
        total(in_order, tags) - total(shuffled, tags) if known >= set(tags) else -math.inf
        for tags in sentences
    ]


def insertion_scores(
    program: Path, treebank: str, column: str, sentences: Sequence[Sentence]
) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        trees, grammar = Path(folder, "train.conllu"), Path(folder, "smooth.ins")
        trees.write_text(treebank, encoding="utf-8")
        subprocess.run(
            [program, "induce", trees, "--column", column, "--smooth", "-o", grammar], check=True
        )
        parsed = subprocess.run(
            [program, "parse", grammar, "--best", "--format", "json"],
            input="".join(" ".join(sentence) + "\n" for sentence in sentences),
            stdout=subprocess.PIPE,
            encoding="utf-8",
            check=False,
        )
    if parsed.returncode > 1:  # 1 only says that a sentence has an unknown tag
        raise SystemExit(f"{program} parse ended with status {parsed.returncode}")
    derivations = (json.loads(line)["derivations"] for line in parsed.stdout.splitlines())
    return [best[0]["log_weight"] if best else -math.inf for best in derivations]


def passing(real: Sequence[float], shuffled: Sequence[float], share: float) -> float:
    threshold = sorted(shuffled, reverse=True)[int(share * len(shuffled))]
    return sum(score > threshold for score in real) / len(real)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("train", type=Path, help="a CoNLL-U file, which may be gzipped")
    parser.add_argument("test", type=Path, help="another")
    parser.add_argument("--column", choices=FIELDS, default="xpos")
    parser.add_argument("--min-words", type=int, default=8)
    parser.add_argument("--shuffles", type=int, default=10, help="of each sentence")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--program", type=Path, default=Path("build/bin/intarsia"))
    options = parser.parse_args()

    train = read_text(options.train)
    tests = sentences_of(read_text(options.test), options.column)
    real = [tags for tags in tests if len(tags) >= options.min_words]
    rng = random.Random(options.seed)
    tried = real + [rng.sample(tags, len(tags)) for _ in range(options.shuffles) for tags in real]
    models = {
        "Smoothed insertion system": insertion_scores(
            options.program, train, options.column, tried
        ),
        "Trigram model": trigram_scores(sentences_of(train, options.column), tried),
    }

    print(f"{len(real):,} sentences and {len(tried) - len(real):,} shuffles\n")
    print("| Model |", *(f"{share:.0%} of shuffles pass |" for share in PASSING_SHUFFLES))
    print("|---" * (1 + len(PASSING_SHUFFLES)) + "|")
    for name, scores in models.items():
        own, shuffled = scores[: len(real)], scores[len(real) :]
        print(f"| {name} |", *(f"{passing(own, shuffled, s):.1%} |" for s in PASSING_SHUFFLES))


if __name__ == "__main__":
    main()
