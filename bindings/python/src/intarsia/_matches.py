"""The matches of a search, and the error that follows them if it stops short."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, TypeAlias, cast

from intarsia import _core
from intarsia._compiled import Compiled
from intarsia._errors import ArgumentError, Reason, UndecidedError, undecided
from intarsia._sentences import Batch, source_in
from intarsia._tree import Tree


class Match:
    """A stretch of a text that the start symbol derives. It pickles with its value.

    `text` is `tree.source[slice(*span)]`. Two matches are equal if their names and trees are.
    """

    __slots__ = ("_name", "_pickled_value", "_tree")
    __match_args__ = ("name", "value")

    def __init__(self, name: str, tree: Tree, pickled_value: str | None = None) -> None:
        self._name = name
        self._tree = tree
        self._pickled_value = pickled_value

    @property
    def name(self) -> str:
        """The root's or, if the start symbol is only a choice among names, the one chosen."""
        return self._name

    @property
    def tree(self) -> Tree:
        """The best tree of the stretch. Its spans count from the start of the whole text."""
        return self._tree

    @property
    def span(self) -> tuple[int, int]:
        return self._tree.span

    @property
    def text(self) -> str:
        return self._tree.text

    @property
    def value(self) -> Any:
        """As `Tree.value`, for the root."""
        return _core.read_json(self._json())[0]

    def _json(self) -> str:
        return self._pickled_value or self._tree._json()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Match):
            return NotImplemented
        return (self._name, self._tree) == (other._name, other._tree)

    def __hash__(self) -> int:
        return hash(self._tree)

    def __repr__(self) -> str:
        return f"<intarsia.Match {self._name} {self._tree._shown()}>"

    def __reduce__(self) -> tuple[object, ...]:
        return Match, (self._name, self._tree, self._json())


# A search that stopped short: its sentence's index in the batch, the reason, and the byte.
Stop: TypeAlias = tuple[int, int, int]
Found: TypeAlias = tuple[list[list[Match]], list[Stop]]


def finder(
    compiled: Compiled, every: bool, max_span: int | None
) -> Callable[[Batch, bytes], Found]:
    """The call that searches, which lacks only a batch and limits."""
    if max_span is not None and not 0 < max_span < 2**32:
        raise ArgumentError(f"max_span is {max_span}; give 1 or more pieces, or None")
    origin = Tree, compiled.node_names, compiled.evaluator
    return partial(_core.find, compiled.handle, *origin, Match, bool(every), max_span or 0)


def timed_out(found: Found) -> bool:
    return any(reason == Reason.TIME_LIMIT.value for _, reason, _ in found[1])


def stop_error(batch: Batch, found: Found, which: str = "") -> UndecidedError:
    """For the first search of the batch that stopped short. `which` names its text."""
    lists, ((index, reason, byte), *_) = found
    place = len(source_in(batch, index).encode()[:byte].decode(errors="ignore"))
    what = f"the search{which} stopped at character {place}"
    error = cast(UndecidedError, undecided(Reason(reason), what))
    error.stopped_at, error.matches = place, tuple(lists[index])
    return error


def matches_then_error(batch: Batch, found: Found) -> Iterator[Match]:
    """For a batch of one."""
    (matches,), stops = found
    yield from matches
    if stops:
        raise stop_error(batch, found)
