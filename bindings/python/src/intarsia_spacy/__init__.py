"""Tells spaCy of the component "intarsia", and of the extensions that it sets.

spaCy imports this for every pipeline that it makes. So it stands apart from the package, which a
pipeline without the component must not wait for, or fail with.
"""

from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc, Span

if TYPE_CHECKING:
    from intarsia.spacy import SentenceParser

_PLAIN_EXTENSIONS = ("intarsia_verdict", "intarsia_tree", "intarsia_expected")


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
    text = (span.doc.user_data.get(_key(span, "intarsia_json")) or {}).get(span.label_)
    if text is None:
        return None
    from intarsia import _core

    return _core.read_json(text)[0]


def forget_values(doc: Doc) -> None:
    """Removes those of an earlier parse."""
    for key in list(doc.user_data):
        if isinstance(key, tuple) and key[:2] == ("._.", "intarsia_json"):
            del doc.user_data[key]


for _name in (*_PLAIN_EXTENSIONS, "intarsia_fault_offset", "intarsia_json"):
    Span.set_extension(_name, default=None, force=True)
Span.set_extension("intarsia_fault", getter=_get_fault, setter=_set_fault, force=True)
Span.set_extension("intarsia_value", getter=_get_value, force=True)


@Language.factory(
    "intarsia",
    default_config={
        "attribute": "text",
        "entities": False,
        "spans_key": "intarsia",
        "lists": None,
        "backend": None,
        "timeout": None,
        "max_memory": None,
    },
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
