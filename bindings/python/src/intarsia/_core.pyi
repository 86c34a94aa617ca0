"""The extension module, from bindings/python/core.

A call that parses takes a parser's `Handle`, what it asks for, a batch, and the bytes of an
intarsia_limits.
"""

from collections.abc import Callable
from typing import Any, SupportsIndex, TypeAlias, TypeVar

from typing_extensions import Self

# A `_sentences.Batch`, or the address of an intarsia_batch.
_Batch: TypeAlias = tuple[object, ...] | SupportsIndex
_Names: TypeAlias = object  # as `names` gives them
_M = TypeVar("_M")
_N = TypeVar("_N", bound=Node)

class Node:
    @property
    def name(self) -> str | None: ...
    @property
    def rule(self) -> int | None: ...
    @property
    def span(self) -> tuple[int, int]: ...
    @property
    def text(self) -> str: ...
    @property
    def source(self) -> str: ...
    @property
    def size(self) -> int: ...
    @property
    def log_weight(self) -> float | None: ...
    @property
    def children(self) -> tuple[Self, ...]: ...
    @property
    def _stretch(self) -> tuple[str, int]: ...  # The tree's own text, and its index in `source`.
    @property
    def _byte_span(self) -> tuple[int, int]: ...  # Within that text.
    @property
    def _evaluator(self) -> int | None: ...
    def find(self, name: str, /) -> Self | None: ...
    def find_all(self, name: str, /) -> list[Self]: ...
    def _descendant(self, index: int, /) -> Self: ...
    def _place_in(self, source: str, start: int, /) -> None: ...
    def _write(self, names: str, /) -> str: ...

# Gives an object that, once it is deallocated, calls the C function at `free` on `address`.
def own(address: int, free: int, /) -> object: ...
def names(parser: int, /) -> _Names: ...
def parse(parser: int, options: bytes, batch: _Batch, limits: bytes, /) -> bytes: ...
def result_trees(kind: type[_N], evaluator: int | None, result: bytes, /) -> list[_N]: ...
def tree(
    parser: int,
    kind: type[_N],
    names: _Names,
    evaluator: int,
    best: bool,
    batch: _Batch,
    limits: bytes,
    /,
) -> _N: ...
def value(parser: int, batch: _Batch, limits: bytes, /) -> Any: ...
def node_json(evaluator: int, node: Node, /) -> str: ...

# Gives each sentence's matches, which `make` makes of a name and a tree. Then, for each search that
# stopped short: the sentence's index, the reason and the byte. A `max_span` of 0 is the default.
def find(
    parser: int,
    kind: type[_N],
    names: _Names,
    evaluator: int,
    make: Callable[[str, _N], _M],
    all: bool,
    max_span: int,
    batch: _Batch,
    limits: bytes,
    /,
) -> tuple[list[list[_M]], list[tuple[int, int, int]]]: ...

# The values, one after another, in JSON that the library wrote.
def read_json(text: str, /) -> list[Any]: ...

# An array of intarsia_entry, which points into the rows.
def entries(rows: tuple[tuple[str, str, float], ...], /) -> bytes: ...

# These give two bytes for each sentence, its verdict and its reason, and then what was asked for.
def recognize(parser: int, batch: _Batch, limits: bytes, /) -> tuple[bytes, None]: ...
def print(
    parser: int, parse_options: bytes, render_options: bytes, batch: _Batch, limits: bytes, /
) -> tuple[bytes, str]: ...
def trees(
    parser: int,
    kind: type[_N],
    names: _Names,
    evaluator: int,
    best: bool,
    batch: _Batch,
    limits: bytes,
    /,
) -> tuple[bytes, list[_N | None]]: ...
