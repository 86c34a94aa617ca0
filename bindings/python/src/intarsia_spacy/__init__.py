"""Tells spaCy of the components "intarsia" and "intarsia_finder", and of their extensions.

spaCy imports this for every pipeline that it makes. So it stands apart from the package, which a
pipeline without the components must not wait for, or fail with.
"""

from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc, Span

if TYPE_CHECKING:
    from intarsia.spacy import Finder, SentenceParser

_PLAIN_EXTENSIONS = ("intarsia_verdict", "intarsia_tree", "intarsia_expected")
# The values of nodes and of matches are kept apart, since each parse forgets the last one's.
_VALUE_EXTENSIONS = ("intarsia_json", "intarsia_match_json")
_SHARED_CONFIG = {
    "entities": False,
    "lists": None,
    "backend": None,
    "timeout": None,
    "max_memory": None,
}


def _key(span: Span, name: str) -> Any:
    """Where spaCy keeps an extension's value in `Doc.user_data`, and moves it along with a Span."""
    return "._.", name, span.start_char, span.end_char


def _set_fault(span: Span, index: int | None) -> None:
    """Token indexes change as Docs are cut, joined and retokenized. An offset in the Span holds."""
    offset = None
    if index is not None:
        offset = (span.doc[index].idx if index < span.end else span.end_char) - span.start_char
    span._.intarsia_fault_offset = offset
    span.doc.user_data[_key(span, "intarsia_fault")] = index  # Doc.to_json calls no getter.


def _get_fault(span: Span) -> int | None:
    offset = span.doc.user_data.get(_key(span, "intarsia_fault_offset"))
    if offset is None:  # A Doc stored by release 1.0 has the index alone.
        index: int | None = span.doc.user_data.get(_key(span, "intarsia_fault"))
        return index
    place = span.start_char + offset
    return next((token.i for token in span if token.idx + len(token) > place), span.end)


def _get_value(span: Span) -> Any:
    """A sentence has no label, and the value of its root."""
    for name in _VALUE_EXTENSIONS:
        if text := (span.doc.user_data.get(_key(span, name)) or {}).get(span.label_):
            from intarsia import _core

            return _core.read_json(text)[0]
    return None


def forget_values(doc: Doc) -> None:
    """Removes those of an earlier parse."""
    for key in list(doc.user_data):
        if isinstance(key, tuple) and key[:2] == ("._.", "intarsia_json"):
            del doc.user_data[key]


for _name in (*_PLAIN_EXTENSIONS, *_VALUE_EXTENSIONS, "intarsia_fault_offset"):
    Span.set_extension(_name, default=None, force=True)
Span.set_extension("intarsia_fault", getter=_get_fault, setter=_set_fault, force=True)
Span.set_extension("intarsia_value", getter=_get_value, force=True)


@Language.factory(
    "intarsia",
    default_config={"attribute": "text", "spans_key": "intarsia", **_SHARED_CONFIG},
    assigns=[
        "doc.spans",
        *(f"span._.{name}" for name in (*_PLAIN_EXTENSIONS, "intarsia_fault", "intarsia_value")),
    ],
)
def make_component(
    nlp: Language,
    name: str,
    grammar: str,
    attribute: str | list[str],
    backend: str | None,
    timeout: float | None,
    max_memory: int | None,
    entities: bool = False,
    spans_key: str | None = "intarsia",
    lists: dict[str, str] | None = None,
) -> "SentenceParser":
    """Makes the component from its config."""
    import intarsia.spacy

    limits = intarsia.Limits(timeout=timeout, max_memory=max_memory)
    return intarsia.spacy.SentenceParser(
        grammar, attribute, backend, limits, entities=entities, spans_key=spans_key, lists=lists
    )


@Language.factory(
    "intarsia_finder",
    default_config={
        "attribute": None,
        "spans_key": "intarsia_finder",
        "annotate_ents": False,
        "all": False,
        "max_span": None,
        **_SHARED_CONFIG,
    },
    assigns=["doc.spans", "doc.ents", "span._.intarsia_value"],
)
def make_finder(
    nlp: Language,
    name: str,
    grammar: str,
    attribute: str | list[str] | None,
    backend: str | None,
    timeout: float | None,
    max_memory: int | None,
    entities: bool,
    spans_key: str | None,
    lists: dict[str, str] | None,
    annotate_ents: bool,
    all: bool,
    max_span: int | None,
) -> "Finder":
    """Makes the component from its config."""
    import intarsia.spacy

    return intarsia.spacy.Finder(
        grammar,
        attribute,
        backend,
        intarsia.Limits(timeout=timeout, max_memory=max_memory),
        entities=entities,
        spans_key=spans_key,
        lists=lists,
        annotate_ents=annotate_ents,
        all=all,
        max_span=max_span,
    )
