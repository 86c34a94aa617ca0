"""The spaCy component "intarsia", which parses the words or the tags of each sentence.

It sets these extensions on each sentence's `Span`. They are plain values, so they survive
`Doc.to_bytes` and `nlp.pipe(n_process=...)`.

    intarsia_verdict   "accepted", "rejected" or "undecided"
    intarsia_tree      if accepted, a derivation as Penn brackets
    intarsia_fault     if rejected, the index in the Doc of the first token that cannot stand
                       where it does, or the sentence's `end` if it stops too soon
    intarsia_expected  the tokens that could stand there
"""

from collections.abc import Iterable
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc, Span, Token

import intarsia

__all__ = ["SentenceParser"]

_EXTENSIONS = ("intarsia_verdict", "intarsia_tree", "intarsia_fault", "intarsia_expected")
_ATTRIBUTES = ("text", "lower_", "norm_", "lemma_", "pos_", "tag_")
_SAVED_GRAMMAR = "grammar.bin"


class SentenceParser:
    """The component. A saved pipeline carries the grammar, so the file is read at first use."""

    def __init__(
        self, grammar: str, attribute: str, backend: str | None, limits: intarsia.Limits
    ) -> None:
        if attribute not in _ATTRIBUTES:
            choices = ", ".join(_ATTRIBUTES)
            raise intarsia.ArgumentError(f"cannot parse {attribute!r}; use one of {choices}")
        self._path = grammar
        self._attribute = attribute
        self._backend = backend
        self._limits = limits
        self._parser: intarsia.Parser | None = None

    @property
    def parser(self) -> intarsia.Parser:
        return self._parser or self._compile(intarsia.Grammar.load(self._path))

    def _compile(self, grammar: intarsia.Grammar) -> intarsia.Parser:
        self._parser = intarsia.Parser(grammar, backend=self._backend, limits=self._limits)
        return self._parser

    def __call__(self, doc: Doc) -> Doc:
        """Without sentence boundaries, the whole Doc, `doc[:]`, is one sentence."""
        spans = list(doc.sents) if doc.has_annotation("SENT_START") else [doc[:]]
        words = [[token for token in span if not token.is_space] for span in spans]
        results = self.parser.parse_all([self._value(word) for word in each] for each in words)
        for span, tokens, result in zip(spans, words, results, strict=True):
            _annotate(span, tokens, result)
        return doc

    def _value(self, token: Token) -> str:
        value: str = getattr(token, self._attribute)
        if not value:
            raise intarsia.InputError(
                f"token {token.i}, {token.text!r}, has no {self._attribute}; "
                "put a component that sets it before this one"
            )
        return value

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return self.parser.grammar.to_bytes()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "SentenceParser":
        self._compile(intarsia.Grammar.from_bytes(data))
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(exist_ok=True)
        Path(path, _SAVED_GRAMMAR).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "SentenceParser":
        return self.from_bytes(Path(path, _SAVED_GRAMMAR).read_bytes())


def _annotate(span: Span, tokens: list[Token], result: intarsia.Result) -> None:
    tree = fault = expected = None
    if result.derivations:
        tree = result.render("tree").rstrip("\n")
    why = result.rejection
    if why is not None and why.position is not None:
        markers_before = (len(result.tokens) - len(tokens)) // 2
        index = max(why.position - markers_before, 0)
        fault = tokens[index].i if index < len(tokens) else span.end
        expected = why.expected
    for name, value in zip(_EXTENSIONS, (str(result.verdict), tree, fault, expected), strict=True):
        span._.set(name, value)


@Language.factory(
    "intarsia",
    default_config={"attribute": "text", "backend": None, "timeout": None, "max_memory": None},
    assigns=[f"span._.{name}" for name in _EXTENSIONS],
)
def make_component(
    nlp: Language,
    name: str,
    grammar: str,
    attribute: str,
    backend: str | None,
    timeout: float | None,
    max_memory: int | None,
) -> SentenceParser:
    """Makes the component from its config: the grammar's path, and the Token attribute to parse."""
    limits = intarsia.Limits(timeout=timeout, max_memory=max_memory)
    return SentenceParser(grammar, attribute, backend, limits)


for _name in _EXTENSIONS:
    Span.set_extension(_name, default=None, force=True)
