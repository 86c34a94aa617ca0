"""The spaCy component "intarsia", which parses the words, tags and entities of each sentence.

It puts the named nodes of each best tree in `doc.spans`, and sets these extensions on each
sentence's `Span`. They survive `Doc.to_bytes` and `nlp.pipe(n_process=...)`.

    intarsia_verdict   "accepted", "rejected" or "undecided"
    intarsia_tree      if accepted, the best tree as Penn brackets
    intarsia_fault     if rejected, the index in the Doc of the first token that cannot stand
                       where it does, or the sentence's `end` if it stops too soon
    intarsia_expected  the terminals that could stand there
"""

import copy
import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from pathlib import Path
from typing import Any

from spacy.tokens import Doc, Span, Token
from spacy.util import load_config

import intarsia
from intarsia_spacy import make_component

__all__ = ["SentenceParser", "make_component"]

_ATTRIBUTES = ("text", "lower_", "norm_", "lemma_", "pos_", "tag_")
_SAVED_GRAMMAR = "grammar.bin"


class SentenceParser:
    """The component. A saved pipeline carries the grammar, so the file is read at first use.

    The first attribute gives the tokens. The other attributes, and the entities, are readings.
    """

    def __init__(
        self,
        grammar: str,
        attribute: str | Sequence[str],
        backend: str | None,
        limits: intarsia.Limits,
        *,
        entities: bool = False,
        spans_key: str | None = "intarsia",
    ) -> None:
        attributes = [attribute] if isinstance(attribute, str) else list(attribute)
        for name in attributes or [""]:
            if name not in _ATTRIBUTES:
                choices = ", ".join(_ATTRIBUTES)
                raise intarsia.ArgumentError(f"cannot parse {name!r}; use one of {choices}")
        self._path = grammar
        self._attribute, *self._more_attributes = attributes
        self._entities = entities
        self._spans_key = spans_key
        self._backend = backend
        self._limits = limits
        self._parser: intarsia.Parser | None = None

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A pickle of release 1.0 lacks these settings."""
        vars(self).update({"_more_attributes": [], "_entities": False, "_spans_key": "intarsia"})
        vars(self).update(state)

    @property
    def parser(self) -> intarsia.Parser:
        if self._parser is None:
            loaded = self._compile(intarsia.Grammar.load(self._path))
            self._parser = self._parser or loaded  # Another thread may have set one meanwhile.
        return self._parser

    def _compile(self, grammar: intarsia.Grammar) -> intarsia.Parser:
        return intarsia.Parser(grammar, backend=self._backend, limits=self._limits)

    def __call__(self, doc: Doc) -> Doc:
        """Without sentence boundaries, the whole Doc, `doc[:]`, is one sentence.

        White space is left out, and a Span of nothing else is no sentence.
        """
        parser = copy.copy(self.parser)  # The original may be closed or replaced meanwhile.
        spans = doc.sents if doc.has_annotation("SENT_START") else [doc[:]]
        worded = [(s, words) for s in spans if (words := [t for t in s if not t.is_space])]
        sentences = [self._sentence(span, words) for span, words in worded]
        results = parser.parse_all(sentences, best=True)
        nodes: list[Span] = []
        for (span, words), sentence, result in zip(worded, sentences, results, strict=True):
            if result.verdict is not intarsia.Verdict.REJECTED and not result.derivations:
                result = _any_tree(parser, sentence)  # noqa: PLW2901
            _annotate(span, words, result)
            if result.derivations and self._spans_key is not None:
                nodes += _spans_of(result.trees[0], words, sentence.content)
        if self._spans_key is not None:
            doc.spans[self._spans_key] = nodes
        return doc

    def _sentence(self, span: Span, words: list[Token]) -> intarsia.Sentence:
        tokens = [_value(word, self._attribute) for word in words]
        readings = [
            intarsia.Reading(index, index + 1, value)
            for attribute in self._more_attributes
            for index, word in enumerate(words)
            if (value := _value(word, attribute)) != tokens[index]
        ]
        indexes = [word.i for word in words]
        for entity in span.ents if self._entities else ():
            start, end = bisect_left(indexes, entity.start), bisect_left(indexes, entity.end)
            if start < end:
                readings.append(intarsia.Reading(start, end, entity.label_))
        return intarsia.Sentence(tokens, readings=tuple(dict.fromkeys(readings)))

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return self.parser.grammar.to_bytes()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "SentenceParser":
        self._parser = self._compile(intarsia.Grammar.from_bytes(data))
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(exist_ok=True)
        Path(path, _SAVED_GRAMMAR).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "SentenceParser":
        """Takes the saved grammar, unless the config names another file than it was saved with."""
        if _saved_path(Path(path)) not in (None, self._path):
            self._parser = self._compile(intarsia.Grammar.load(self._path))
            return self
        self.from_bytes(Path(path, _SAVED_GRAMMAR).read_bytes())
        if _holds_another(self._path, self.parser.grammar):
            note = (
                f"{self._path} differs from the grammar saved with the pipeline, which is used; "
                "to use the file, name it by another path in spacy.load's config"
            )
            warnings.warn(note, stacklevel=2)
        return self


def _any_tree(parser: intarsia.Parser, sentence: intarsia.Sentence) -> intarsia.Result:
    result = parser.parse(sentence, best=False)
    if result.derivations:
        note = f"the backend {parser.backend} cannot rank this sentence's trees; using any tree"
        warnings.warn(note, stacklevel=3)
    return result


def _saved_path(folder: Path) -> str | None:
    """The grammar's path in the config of the pipeline that a component's folder is part of."""
    file = folder.parent / "config.cfg"
    if not file.is_file():
        return None
    components = load_config(file, interpolate=True).get("components", {})
    path: str | None = components.get(folder.name, {}).get("grammar")
    return path


def _holds_another(path: str, grammar: intarsia.Grammar) -> bool:
    with suppress(OSError, intarsia.Error):
        if Path(path).is_file():
            found = intarsia.Grammar.load(path)
            return found.to_bytes() != grammar.to_bytes() and found != grammar
    return False


def _value(token: Token, attribute: str) -> str:
    value: str = getattr(token, attribute)
    if not value:
        raise intarsia.InputError(
            f"token {token.i}, {token.text!r}, has no {attribute}; "
            "put a component that sets it before this one"
        )
    return value


def _spans_of(tree: intarsia.Tree, words: list[Token], tokens: Sequence[str]) -> Iterator[Span]:
    """The named nodes that cover a word, in preorder. The tree's text is the tokens, joined."""
    begins = list(accumulate((len(token) + 1 for token in tokens[:-1]), initial=0))
    for node in tree.walk():
        begin, end = node.span
        if node.name is not None and begin < end:
            first, last = (words[bisect_right(begins, at) - 1] for at in (begin, end - 1))
            yield Span(first.doc, first.i, last.i + 1, label=node.name)


def _annotate(span: Span, words: list[Token], result: intarsia.Result) -> None:
    fault = expected = None
    why = result.rejection
    if why is not None and why.position is not None:
        markers_before = (len(result.tokens) - len(words)) // 2
        index = max(why.position - markers_before, 0)
        fault = words[index].i if index < len(words) else span.end
        expected = why.expected + why.expected_patterns
    span._.intarsia_verdict = str(result.verdict)
    span._.intarsia_tree = result.render("tree").rstrip("\n") if result.derivations else None
    span._.intarsia_fault = fault
    span._.intarsia_expected = expected
