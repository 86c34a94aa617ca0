"""Trees. Their nodes lie in one flat array, so nothing here recurses."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypeVar, cast

from intarsia import _core
from intarsia._errors import InputError, UnsupportedError
from intarsia.v1 import result_pb2

_SHOWN_CHARACTERS = 40

N = TypeVar("N", bound=type[_core.Node])


def _merged_into_node(members: N) -> N:
    """Gives the extension's own type, with the class's members added to it.

    The garbage collector would track each instance of a subclass, at a cost for every node.
    """
    for name, member in vars(members).items():
        setattr(_core.Node, name, member)
    return cast(N, _core.Node)


@_merged_into_node
class Tree(_core.Node):
    """A node of a parse tree, with all that lies below it. It is immutable.

    `text` is `source[slice(*span)]`. Two trees are equal if they have the same text, and the same
    names over the same spans in the same shape. `str` gives brackets on one line.
    """

    __slots__ = ()
    __match_args__ = ("name", "children")

    @property
    def value(self) -> Any:
        """What the `=>` of the node's rule says, or else what follows from its named children.

        It is worked out anew each time, in one pass over the subtree.

        Raises:
            GrammarError: If an expression meets a wrong type.
            UndecidedError: If the value is larger than the library allows.
            UnsupportedError: If the tree came from a pickle, which leaves the grammar behind.
        """
        return _core.read_json(self._json())[0]

    def _json(self) -> str:
        if self._evaluator is None:
            raise UnsupportedError(
                "a pickled tree has no values, since it leaves its grammar and lists behind; "
                "pickle the value itself, or the Result of Parser.parse, whose trees keep theirs"
            )
        return _core.node_json(self._evaluator, self)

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
        return self._write("".join(f"{node.name or ''}\0" for node in self.walk()))

    def _shown(self) -> str:
        begin, end = self.span
        cut = end - begin > _SHOWN_CHARACTERS
        shown = self.source[begin : begin + _SHOWN_CHARACTERS] + "…" if cut else self.text
        return f"{begin}:{end} {shown!r}"

    def __repr__(self) -> str:
        return f"<intarsia.Tree {self.name or 'leaf'} {self._shown()}>"

    def __copy__(self) -> Tree:
        return self

    def __deepcopy__(self, memo: object) -> Tree:
        return self

    def __reduce__(self) -> tuple[object, ...]:
        """Pickles as a v1.Tree, whose meaning no release changes."""
        numbers = {"": 0}
        message = result_pb2.Tree()
        for node in self.walk():
            message.name.append(numbers.setdefault(node.name or "", len(numbers)))
            message.rule.append(-1 if node.rule is None else node.rule)
            begin, end = node._byte_span
            message.begin.append(begin)
            message.end.append(end)
            message.size.append(node.size)
        message.names.extend(numbers)
        text, start = self._stretch
        place = () if text is self.source else (self.source, start)
        return tree_from, (message, text, self.log_weight, *place)


def tree_from(
    message: result_pb2.Tree,
    text: str,
    log_weight: float | None,
    source: str | None = None,
    start: int = 0,
) -> Tree:
    """What a pickle calls. The library checks the message, as that of a result.

    The `text` of a match lies at `start` in a `source`, which a pickle of many holds once.
    """
    result = result_pb2.Result(verdict=result_pb2.VERDICT_ACCEPTED, text=text)
    result.derivations.add(tree=message, log_weight=log_weight)
    try:
        tree = _core.result_trees(Tree, None, result.SerializeToString())[0]
    except InputError as error:
        raise ValueError("the nodes are not those of a tree over this text") from error
    if source is not None:
        tree._place_in(source, start)
    return tree
