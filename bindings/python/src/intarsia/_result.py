"""The answer for one sentence."""

from __future__ import annotations

import math
from decimal import Decimal
from functools import cached_property, partial
from typing import Any, Literal, TypeAlias

from intarsia import _core
from intarsia._answers import (
    Chart,
    ChartKind,
    Derivation,
    Edge,
    Extra,
    Omission,
    Verdict,
    derivation_from,
)
from intarsia._compiled import Compiled
from intarsia._errors import ArgumentError, Reason, one_of, undecided
from intarsia._limits import DEFAULT_LIMITS, Limits, run
from intarsia._native import call_for_bytes, library
from intarsia._rejection import Rejection, rejection_in
from intarsia._tree import Tree
from intarsia.v1 import options_pb2, result_pb2

Format: TypeAlias = Literal["text", "tree", "tree-json", "value", "drawing", "svg", "dot"]

_FORMATS = {
    "text": options_pb2.FORMAT_TEXT,
    "tree": options_pb2.FORMAT_TREE,
    "tree-json": options_pb2.FORMAT_TREE_JSON,
    "value": options_pb2.FORMAT_VALUE,
    "drawing": options_pb2.FORMAT_DRAWING,
    "svg": options_pb2.FORMAT_SVG,
    "dot": options_pb2.FORMAT_DOT,
}

# A result of this size costs more to draw than starting a thread does.
_LARGE_RESULT = 20_000


def render_options(format: Format, color: bool) -> bytes:
    number = one_of("format", format, _FORMATS)
    return options_pb2.RenderOptions(format=number, color=color).SerializeToString()


class Result:
    """A verdict, and what else was asked for. It is true if the sentence is accepted.

    `print` shows it as text, and a notebook as a picture. It outlives its parser, and pickles.
    """

    def __init__(
        self, message: result_pb2.Result, compiled: Compiled, limits: Limits = DEFAULT_LIMITS
    ) -> None:
        self._message = message
        self._limits = limits
        self._compiled = compiled

    @property
    def verdict(self) -> Verdict:
        return Verdict(self._message.verdict)

    @property
    def backend(self) -> str:
        return self._message.backend

    @property
    def tokens(self) -> tuple[str, ...]:
        """As they were parsed: in NFC, with the grammar's markers. Positions refer to these."""
        return tuple(self._message.tokens)

    @property
    def text(self) -> str | None:
        """The sentence as it was given, or its tokens joined by spaces; None without trees."""
        return self._message.text if self._message.HasField("text") else None

    @property
    def sentence_id(self) -> str | None:
        return self._message.sentence_id or None

    @property
    def line(self) -> int | None:
        """Where the sentence begins in its file, from 1."""
        return self._message.line or None

    @property
    def reason(self) -> Reason | None:
        """Why the sentence is undecided, or that an unknown token rejected it."""
        return Reason(self._message.reason) if self._message.reason else None

    @property
    def detail(self) -> str | None:
        """The reason in words, naming the limit, the token or the guard."""
        return self._message.detail or None

    @cached_property
    def count(self) -> int | float | None:
        """The exact number of derivations, or `math.inf`; None unless asked for and known."""
        if not self._message.HasField("derivation_count"):
            return None
        digits = self._message.derivation_count
        # `int` alone refuses a text of more than 4,300 digits.
        return math.inf if digits == "infinite" else int(Decimal(digits))

    @cached_property
    def derivations(self) -> tuple[Derivation, ...]:
        """As many as were asked for and exist."""
        return tuple(map(derivation_from, self._message.derivations))

    @property
    def tree(self) -> Tree | None:
        """The first derivation's tree, or None if the sentence is rejected.

        Raises:
            ArgumentError: If the sentence is accepted, and no tree was asked for.
            UndecidedError: If a limit kept the verdict or the tree back.
        """
        return self.trees[0] if self else None

    @cached_property
    def trees(self) -> tuple[Tree, ...]:
        """One for each of `derivations`. It raises as `tree` does."""
        if not self:
            return ()
        try:
            message = self._message.SerializeToString()
            return tuple(_core.result_trees(Tree, self._compiled.evaluator, message))
        except ArgumentError:
            option = "trees=True" if self._message.derivations else "derivations=1"
            raise ArgumentError(
                f"no tree was asked for; parse the sentence with {option}"
            ) from None

    @property
    def rejection(self) -> Rejection | None:
        return rejection_in(self._message)

    @cached_property
    def chart(self) -> Chart | None:
        if not self._message.HasField("chart"):
            return None
        chart = self._message.chart
        edges = (Edge(getattr(edge, "from"), edge.to, edge.label) for edge in chart.edges)
        return Chart(ChartKind(chart.kind), chart.vertex_count, tuple(edges))

    @property
    def omissions(self) -> tuple[Omission, ...]:
        """The extras that a limit cut short, or that the backend cannot give exactly."""
        omitted = self._message.omissions
        return tuple(Omission(Extra(o.extra), Reason(o.reason), o.detail) for o in omitted)

    def render(self, format: Format = "text", *, color: bool = False) -> str:
        """Draws the result, within the limits that its sentence had.

        Args:
            format: "text", "tree" for Penn brackets, "tree-json", "value" for JSON, "drawing" for
                a tree in box characters, or "svg" or "dot" for a picture of the chart if there is
                one, else of the derivations.
            color: Use ANSI colours in the formats meant for a terminal.

        Raises:
            StoppedError: At a limit, for "tree", "tree-json" and "value". The rest say what they
                leave out.
        """
        message = self._message.SerializeToString()
        inputs = self._compiled.handle, message, render_options(format, color)
        work = partial(call_for_bytes, library.intarsia_parser_render_with, *inputs)
        is_large = len(message) >= _LARGE_RESULT
        return (run(work, self._limits, None) if is_large else work(self._limits._packed)).decode()

    def to_message(self) -> result_pb2.Result:
        """A copy of the v1.Result."""
        return result_pb2.Result.FromString(self._message.SerializeToString())

    def __bool__(self) -> bool:
        if self.verdict is Verdict.UNDECIDED:
            raise undecided(Reason(self._message.reason), "the sentence is undecided", self.detail)
        return self.verdict is Verdict.ACCEPTED

    def __str__(self) -> str:
        return self.render().rstrip("\n")

    def __repr__(self) -> str:
        return f"<intarsia.Result {self.verdict} by {self.backend}>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """What IPython shows where there is no picture."""
        printer.text(str(self))

    def _repr_svg_(self) -> str | None:
        has_picture = self._message.derivations or self._message.HasField("chart")
        return self.render("svg") if has_picture else None

    def __reduce__(self) -> tuple[object, ...]:
        return Result, (self._message, self._compiled, self._limits)
