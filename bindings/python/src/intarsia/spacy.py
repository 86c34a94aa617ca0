"""The spaCy components, which parse or search the words, tags and entities of each sentence.

"intarsia_finder" puts each match in `doc.spans` or `doc.ents`, with its `intarsia_value`.

"intarsia" puts the named nodes of each best tree in `doc.spans`, and sets these extensions on
each sentence's `Span`. They survive `Doc.to_bytes` and `nlp.pipe(n_process=...)`.

    intarsia_verdict   "accepted", "rejected" or "undecided"
    intarsia_tree      if accepted, the best tree as Penn brackets
    intarsia_fault     if rejected, the index in the Doc of the first token that cannot stand
                       where it does, or the sentence's `end` if it stops too soon
    intarsia_expected  the terminals that could stand there
    intarsia_value     its value, as on each of those nodes, if the grammar has a `=>` or a list
"""

import copy
import json
import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar

from spacy.tokens import Doc, Span, Token
from spacy.util import filter_spans, load_config

import intarsia
from intarsia._lists import Entries, list_from_json
from intarsia.v1 import grammar_pb2
from intarsia_spacy import forget_values, make_component, make_finder

__all__ = ["Finder", "SentenceParser", "make_component", "make_finder"]

_ATTRIBUTES = ("text", "lower_", "norm_", "lemma_", "pos_", "tag_")
_SAVED_GRAMMAR = "grammar.bin"
_SAVED_LISTS = "lists.json"
# In `to_bytes`, any lists come first, between two of these. No grammar begins with one.
_LISTS_MARK = b"\0"

C = TypeVar("C", bound="_Component")


class _Component:
    """A grammar with its lists. A saved pipeline carries them, so files are read late.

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
        lists: Mapping[str, str] | None = None,
    ) -> None:
        attributes = [attribute] if isinstance(attribute, str) else list(attribute)
        for name in attributes or [""]:
            if name not in _ATTRIBUTES:
                choices = ", ".join(_ATTRIBUTES)
                raise intarsia.ArgumentError(f"cannot parse {name!r}; use one of {choices}")
        self._path = grammar
        self._list_paths = dict(lists or {})
        self._attribute, *self._more_attributes = attributes
        self._entities = entities
        self._spans_key = spans_key
        self._backend = backend
        self._limits = limits
        self._parser: intarsia.Parser | None = None

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Older pickles lack these settings."""
        vars(self).update({"_more_attributes": [], "_entities": False, "_spans_key": "intarsia"})
        vars(self).update({"_list_paths": {}} | state)

    @property
    def parser(self) -> intarsia.Parser:
        if self._parser is None:
            loaded = self._compile(intarsia.Grammar.load(self._path), {})
            self._parser = self._parser or loaded  # Another thread may have set one meanwhile.
        return self._parser

    def _compile(
        self, grammar: intarsia.Grammar, saved: Mapping[str, intarsia.EntryList]
    ) -> intarsia.Parser:
        """A list that is not among the saved ones is read from the file that the config names."""
        lists: dict[str, intarsia.EntryList | Path]
        lists = {name: Path(path) for name, path in self._list_paths.items()}
        lists |= {name: each for name, each in saved.items() if name in grammar.lists}
        return intarsia.Parser(grammar, lists=lists, backend=self._backend, limits=self._limits)

    def bind(self, /, **lists: intarsia.EntryList | Entries | PathLike[str]) -> None:
        """Uses these lists from now on. They are as for `Parser.bind`."""
        self._parser = self.parser.bind(**lists)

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
        parser = self.parser
        lists = _LISTS_MARK + _written(parser.lists) + _LISTS_MARK if parser.lists else b""
        return lists + parser.grammar.to_bytes()

    def from_bytes(self: C, data: bytes, *, exclude: Iterable[str] = ()) -> C:
        lists = b"{}"
        if data.startswith(_LISTS_MARK):
            _, lists, data = data.split(_LISTS_MARK, 2)
        self._parser = self._compile(intarsia.Grammar.from_bytes(data), _read(lists))
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        parser = self.parser
        Path(path).mkdir(exist_ok=True)
        Path(path, _SAVED_GRAMMAR).write_bytes(parser.grammar.to_bytes())
        Path(path, _SAVED_LISTS).write_bytes(_written(parser.lists))

    def from_disk(self: C, path: str | Path, *, exclude: Iterable[str] = ()) -> C:
        """Takes the saved grammar and lists, unless the config now names another file for one."""
        config, file = _saved_config(Path(path)), Path(path, _SAVED_LISTS)
        lists = _read(file.read_bytes()) if file.is_file() else {}  # Older pipelines have none.
        for name, source in self._list_paths.items():
            if config and (config.get("lists") or {}).get(name) != source:
                lists.pop(name, None)
        if config.get("grammar") not in (None, self._path):
            self._parser = self._compile(intarsia.Grammar.load(self._path), lists)
            return self
        saved = intarsia.Grammar.from_bytes(Path(path, _SAVED_GRAMMAR).read_bytes())
        self._parser = self._compile(saved, lists)
        if _holds_another(self._path, self.parser.grammar):
            note = (
                f"{self._path} differs from the grammar saved with the pipeline, which is used; "
                "to use the file, name it by another path in spacy.load's config"
            )
            warnings.warn(note, stacklevel=2)
        return self


class SentenceParser(_Component):
    """The component "intarsia"."""

    def __call__(self, doc: Doc) -> Doc:
        parser = copy.copy(self.parser)  # The original may be closed or replaced meanwhile.
        forget_values(doc)
        worded = _worded_sentences(doc)
        sentences = [self._sentence(span, words) for span, words in worded]
        results = parser.parse_all(sentences, best=True)
        has_values = _has_values(parser.grammar.to_bytes())
        nodes: list[Span] = []
        for (span, words), sentence, result in zip(worded, sentences, results, strict=True):
            if result.verdict is not intarsia.Verdict.REJECTED and not result.derivations:
                result = _any_tree(parser, sentence)  # noqa: PLW2901
            _annotate(span, words, result)
            if not result.derivations:
                continue
            if has_values:
                _keep_value(span, result.trees[0])
            if self._spans_key is not None:
                for node, covered in _spans_of(result.trees[0], words, sentence.content):
                    nodes.append(covered)
                    if has_values:
                        _keep_value(covered, node)
        if self._spans_key is not None:
            doc.spans[self._spans_key] = nodes
        return doc


class Finder(_Component):
    """The component "intarsia_finder". Without an attribute, the grammar splits the text itself."""

    def __init__(
        self,
        grammar: str,
        attribute: str | Sequence[str] | None,
        backend: str | None,
        limits: intarsia.Limits,
        *,
        entities: bool = False,
        spans_key: str | None = "intarsia_finder",
        lists: Mapping[str, str] | None = None,
        annotate_ents: bool = False,
        all: bool = False,
        max_span: int | None = None,
    ) -> None:
        tokens = "text" if attribute is None else attribute
        super().__init__(
            grammar, tokens, backend, limits, entities=entities, spans_key=spans_key, lists=lists
        )
        self._reads_text = attribute is None and not entities  # Only tokens can have readings.
        self._annotate_ents = annotate_ents
        self._all = all
        self._max_span = max_span

    def __call__(self, doc: Doc) -> Doc:
        """Of the matches with one name that lie in the same tokens, only the first is kept."""
        parser = copy.copy(self.parser)  # The original may be closed or replaced meanwhile.
        search = self._in_text if self._reads_text else self._in_tokens
        found: dict[tuple[int, int, int], Span] = {}
        for match, span in search(parser, doc):
            if found.setdefault((span.start, span.end, span.label), span) is span:
                with suppress(intarsia.UndecidedError):
                    values = span._.intarsia_match_json or {}
                    span._.intarsia_match_json = values | {span.label_: match._json()}
        if self._spans_key is not None:
            doc.spans[self._spans_key] = list(found.values())
        if self._annotate_ents:
            doc.set_ents(filter_spans([*found.values(), *doc.ents]), default="outside")
        return doc

    def _in_text(self, parser: intarsia.Parser, doc: Doc) -> Iterator[tuple[intarsia.Match, Span]]:
        for sentence in _sentences_of(doc):
            matches = self._matches(parser, sentence, sentence.text)
            words = _words_of(sentence) if matches else []
            begins = [word.idx - sentence.start_char for word in words]
            for match in matches if words else ():
                yield match, _covering(match.span, match.name, words, begins)

    def _in_tokens(
        self, parser: intarsia.Parser, doc: Doc
    ) -> Iterator[tuple[intarsia.Match, Span]]:
        for span, words in _worded_sentences(doc):
            sentence = self._sentence(span, words)
            begins = _begins_of(sentence.content)
            for match in self._matches(parser, span, sentence):
                yield match, _covering(match.span, match.name, words, begins)

    def _matches(
        self, parser: intarsia.Parser, span: Span, sentence: str | intarsia.Sentence
    ) -> Sequence[intarsia.Match]:
        try:
            return parser.findall(sentence, all=self._all, max_span=self._max_span)
        except intarsia.UndecidedError as error:
            note = f"the sentence from token {span.start} may lack matches, since {error}"
            warnings.warn(note, stacklevel=4)
            return error.matches


def _sentences_of(doc: Doc) -> Iterable[Span]:
    """Without sentence boundaries, the whole Doc, `doc[:]`, is one sentence."""
    return doc.sents if doc.has_annotation("SENT_START") else [doc[:]]


def _words_of(sentence: Span) -> list[Token]:
    return [token for token in sentence if not token.is_space]


def _worded_sentences(doc: Doc) -> list[tuple[Span, list[Token]]]:
    """White space is left out, and a Span of nothing else is no sentence."""
    return [(span, words) for span in _sentences_of(doc) if (words := _words_of(span))]


def _any_tree(parser: intarsia.Parser, sentence: intarsia.Sentence) -> intarsia.Result:
    result = parser.parse(sentence, best=False)
    if result.derivations:
        note = f"the backend {parser.backend} cannot rank this sentence's trees; using any tree"
        warnings.warn(note, stacklevel=3)
    return result


def _written(lists: Mapping[str, intarsia.EntryList]) -> bytes:
    """Each list stays the library's own text, in which numbers are exact."""
    return json.dumps({name: each.to_json() for name, each in lists.items()}).encode()


def _read(written: bytes) -> dict[str, intarsia.EntryList]:
    return {name: list_from_json(text) for name, text in json.loads(written).items()}


def _saved_config(folder: Path) -> Mapping[str, Any]:
    """The component's part of the config of the pipeline that its folder is part of."""
    file = folder.parent / "config.cfg"
    if not file.is_file():
        return {}
    components = load_config(file, interpolate=True).get("components", {})
    config: Mapping[str, Any] = components.get(folder.name, {})
    return config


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


@lru_cache(maxsize=16)
def _has_values(grammar: bytes) -> bool:
    message = grammar_pb2.Grammar.FromString(grammar)
    return any(rule.value for rule in message.rules) or any(s.list for s in message.symbols)


def _keep_value(span: Span, node: intarsia.Tree) -> None:
    """spaCy keeps one extension for all the spans of an extent, so the values go by label.

    They stay JSON, since a stored Doc would change a list and refuse a large integer.
    """
    with suppress(intarsia.UndecidedError):
        span._.intarsia_json = {span.label_: node._json()} | (span._.intarsia_json or {})


def _begins_of(tokens: Sequence[str]) -> list[int]:
    """Where each token begins in a tree's source, which is the tokens joined by spaces."""
    return list(accumulate((len(token) + 1 for token in tokens[:-1]), initial=0))


def _covering(extent: tuple[int, int], label: str, words: list[Token], begins: list[int]) -> Span:
    """The words that a stretch of characters touches."""
    begin, end = extent
    first, last = (words[max(bisect_right(begins, at) - 1, 0)] for at in (begin, end - 1))
    return Span(first.doc, first.i, last.i + 1, label=label)


def _spans_of(
    tree: intarsia.Tree, words: list[Token], tokens: Sequence[str]
) -> Iterator[tuple[intarsia.Tree, Span]]:
    """The named nodes that cover a word, in preorder."""
    begins = _begins_of(tokens)
    for node in tree.walk():
        if node.name is not None and node.span[0] < node.span[1]:
            yield node, _covering(node.span, node.name, words, begins)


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
