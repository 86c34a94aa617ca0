"""Trees. Their nodes lie in one flat array, so nothing here recurses."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator, Sequence
from itertools import accumulate

from intarsia import _core
from intarsia.v1 import result_pb2

_SHOWN_CHARACTERS = 40
_FIELDS_OF_A_NODE = 5


class Tree(_core.Node):
    """A node of a parse tree, with all that lies below it. It is immutable.

    `text` is `source[slice(*span)]`. Two trees are equal if they have the same text, and the same
    names over the same spans in the same shape. `str` gives brackets on one line.
    """

    __slots__ = ()
    __match_args__ = ("name", "children")

    def walk(self) -> Iterator[Tree]:
        """This node and all below it, each before its children."""
        return map(self._descendant, range(self.size))

    def _outline(self) -> list[tuple[str | None, tuple[int, int], int]]:
        return [(node.name, node.span, node.size) for node in self.walk()]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tree):
            return NotImplemented
        alike = (self.size, self.span, self.text) == (other.size, other.span, other.text)
        return alike and self._outline() == other._outline()

    def __hash__(self) -> int:
        return hash((self.name, self.span, self.size))

    def __str__(self) -> str:
        words = []
        closing = [0] * self.size  # How many subtrees end with each node.
        for index, node in enumerate(self.walk()):
            if node.name is not None:
                words.append(f"({node.name}")
                closing[index + node.size - 1] += 1
            if node.size == 1 and (text := node.text):
                words.append(text)
            if closing[index]:
                words[-1] += ")" * closing[index]
        return " ".join(words)

    def __repr__(self) -> str:
        begin, end = self.span
        cut = end - begin > _SHOWN_CHARACTERS
        shown = self.source[begin : begin + _SHOWN_CHARACTERS] + "…" if cut else self.text
        return f"<intarsia.Tree {self.name or 'leaf'} {begin}:{end} {shown!r}>"

    def __reduce__(self) -> tuple[object, ...]:
        """Pickles as a v1.Tree, whose meaning no release changes."""
        bytes_before: Sequence[int] = range(len(self.source) + 1)
        if not self.source.isascii():
            bytes_before = array("I", accumulate(map(len, map(str.encode, self.source)), initial=0))
        numbers = {"": 0}
        message = result_pb2.Tree()
        for node in self.walk():
            message.name.append(numbers.setdefault(node.name or "", len(numbers)))
            message.rule.append(-1 if node.rule is None else node.rule)
            message.begin.append(bytes_before[node.span[0]])
            message.end.append(bytes_before[node.span[1]])
            message.size.append(node.size)
        message.names.extend(numbers)
        return tree_from, (message, self.source, self.log_weight)


def tree_from(message: result_pb2.Tree, source: str, log_weight: float | None) -> Tree:
    nodes = array("i", [0]) * (_FIELDS_OF_A_NODE * len(message.size))
    columns = message.name, message.rule, message.begin, message.end, message.size
    for field, column in enumerate(columns):  # In the order of intarsia_node.
        nodes[field::_FIELDS_OF_A_NODE] = array("i", column[:])
    weight = math.nan if log_weight is None else log_weight
    return Tree(tuple(message.names), nodes.tobytes(), source.encode(), weight)
