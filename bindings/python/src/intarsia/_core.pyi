"""The extension module, from bindings/python/core.

A call that parses takes the address of an intarsia_parser, a batch, and the bytes of an
intarsia_limits. The caller keeps alive whatever the addresses among these lead to.
"""

from typing import SupportsIndex, TypeAlias, TypeVar

from typing_extensions import Self

_Sentences: TypeAlias = tuple[str | bytes, ...]
# Sentences and their intarsia_split, perhaps with ids and lines; or an intarsia_batch's address.
_Batch: TypeAlias = (
    tuple[_Sentences, int]
    | tuple[_Sentences, int, tuple[str, ...], tuple[int, ...]]
    | SupportsIndex
)
_N = TypeVar("_N", bound=Node)

class Node:
    def __new__(
        cls, names: tuple[str, ...], nodes: bytes, text: bytes, log_weight: float, /
    ) -> Self: ...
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
    def find(self, name: str, /) -> Self | None: ...
    def find_all(self, name: str, /) -> list[Self]: ...
    def _descendant(self, index: int, /) -> Self: ...

# Gives an object that, once it is deallocated, calls the C function at `free` on `address`.
def own(address: int, free: int, /) -> object: ...
def names(parser: int, /) -> tuple[str | None, ...]: ...
def parse(parser: int, batch: _Batch, limits: bytes, options: bytes, /) -> bytes: ...

# These give the verdicts and the reasons, a byte for each sentence, and then what was asked for.
def recognize(parser: int, batch: _Batch, limits: bytes, /) -> tuple[bytes, bytes, None]: ...
def print(
    parser: int, batch: _Batch, limits: bytes, parse_options: bytes, render_options: bytes, /
) -> tuple[bytes, bytes, bytes]: ...
def trees(
    parser: int,
    batch: _Batch,
    limits: bytes,
    best: bool,
    node_type: type[_N],
    names: tuple[str | None, ...],
    /,
) -> tuple[bytes, bytes, list[_N | None]]: ...
