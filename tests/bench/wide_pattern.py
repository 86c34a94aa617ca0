"""What a pattern costs, beside the same language in quoted terminals."""

import random
import string

from benchmark import Benchmark, row, slowdown, table
from workloads import Corpus

WORDS = 2000
SENTENCES = 20_000


def patterns(bench: Benchmark) -> None:
    """Patterns: one of many words, beside as many quoted terminals"""
    dice = random.Random(22)
    words = [
        "".join(dice.choices(string.ascii_lowercase, k=dice.randint(4, 10))) for _ in range(WORDS)
    ]
    text = "".join(" ".join(dice.choices(words, k=10)) + "\n" for _ in range(SENTENCES)).encode()
    table()
    for split in ("words", "text"):
        head = f"%ebnf\n%split {split}\nS -> Word+\nWord -> "
        pattern, quoted = (
            bench.ours(Corpus(bench.write("words.grammar", head + choice), text))
            for choice in (f"/{'|'.join(words)}/", " | ".join(f"'{word}'" for word in words))
        )
        row(
            f"{SENTENCES:,} sentences of {WORDS:,} words, `%split {split}`",
            pattern.describe(),
            f"Quoted: {quoted.describe()}",
            slowdown(pattern.seconds, quoted.seconds),
        )
