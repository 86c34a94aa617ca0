"""NLTK or Lark as a peer. peers.py describes the protocol."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import lark
import nltk

Recognizer = Callable[[list[int]], bool]


def load_nltk(spec: dict[str, Any]) -> Recognizer:
    terminals = set(spec["terminals"].values())
    lines = [f"%start n{spec['start']}"] + [
        f"n{head} -> " + " ".join(f"'{s}'" if s in terminals else f"n{s}" for s in body)
        for head, body in spec["rules"]
    ]
    grammar = nltk.CFG.fromstring(lines)
    parser = nltk.parse.chart.LeftCornerChartParser(grammar)

    def recognize(symbols: list[int]) -> bool:
        chart = parser.chart_parse([str(symbol) for symbol in symbols])
        return any(chart.select(start=0, end=len(symbols), lhs=grammar.start(), is_complete=True))

    return recognize


class ReadyTokens(lark.lexer.Lexer):
    """Spares Lark its lexing, as the other peers are spared theirs."""

    def __init__(self, _configuration: object) -> None:
        pass

    def lex(self, symbols: list[int]) -> Iterator[lark.Token]:
        return (lark.Token(f"T{symbol}", "") for symbol in symbols)


def load_lark(spec: dict[str, Any], **options: Any) -> Recognizer:
    terminals = set(spec["terminals"].values())
    bodies: dict[int, list[str]] = {}
    for head, body in spec["rules"]:
        names = (f"T{s}" if s in terminals else f"n{s}" for s in body)
        bodies.setdefault(head, []).append(" ".join(names))
    lines = [f"n{head}: {' | '.join(alternatives)}" for head, alternatives in bodies.items()]
    lines.append("%declare " + " ".join(f"T{symbol}" for symbol in terminals))
    parser = lark.Lark("\n".join(lines), start=f"n{spec['start']}", lexer=ReadyTokens, **options)

    def recognize(symbols: list[int]) -> bool:
        try:
            parser.parse(symbols)
        except lark.UnexpectedInput:
            return False
        return True

    return recognize


LOADERS: dict[str, Callable[[dict[str, Any]], Recognizer]] = {
    "nltk": load_nltk,
    "lark": partial(load_lark, parser="earley", ambiguity="forest", ordered_sets=False),
    "lark-lalr": partial(load_lark, parser="lalr"),
}


def main(peer: str, grammar_file: str, sentence_file: str) -> None:
    spec = json.loads(Path(grammar_file).read_bytes())
    began = time.process_time()
    recognize = LOADERS[peer](spec)
    package = peer.partition("-")[0]
    print(time.process_time() - began, package, version(package), flush=True)
    for line in Path(sentence_file).read_text("utf-8").splitlines():
        began = time.process_time()
        symbols = [spec["terminals"].get(token) for token in line.split()]
        accepted = None not in symbols and recognize(symbols)
        seconds = time.process_time() - began
        print("accepted" if accepted else "rejected", seconds, seconds, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
