"""The answer for one sentence."""

from __future__ import annotations

import math
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal, TypeAlias

from intarsia._answers import (
    Chart,
    ChartKind,
    Derivation,
    Edge,
    Extra,
    Omission,
    Reason,
    Rejection,
    RejectionKind,
    Step,
    Verdict,
)
from intarsia._compiled import Compiled
from intarsia._errors import ArgumentError, UndecidedError
from intarsia._native import Bytes, call_for_bytes, library
from intarsia.v1 import options_pb2, result_pb2

Format: TypeAlias = Literal["text", "tree", "drawing", "svg", "dot"]

_FORMATS = {
    "text": options_pb2.FORMAT_TEXT,
    "tree": options_pb2.FORMAT_TREE,
    "drawing": options_pb2.FORMAT_DRAWING,
    "svg": options_pb2.FORMAT_SVG,
    "dot": options_pb2.FORMAT_DOT,
}


class Result:
    """A verdict, and what else was asked for. It is true if the sentence is accepted.

    `print` shows it as text, and a notebook as a picture. It outlives its parser, and pickles.
    """

    def __init__(self, message: result_pb2.Result, compiled: Compiled) -> None:
        self._message = message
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
        """The reason in words, naming the limit or the token."""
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
        return tuple(
            Derivation(
                tuple(Step(step.rule, step.position) for step in derivation.steps),
                derivation.axiom,
                derivation.log_weight if derivation.HasField("log_weight") else None,
            )
            for derivation in self._message.derivations
        )

    @property
    def rejection(self) -> Rejection | None:
        if not self._message.HasField("rejection"):
            return None
        why = self._message.rejection
        return Rejection(
            RejectionKind(why.kind),
            why.position if why.HasField("position") else None,
            tuple(why.expected),
            why.end_expected,
            why.rule if why.HasField("rule") else None,
        )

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
        """Draws the result.

        Args:
            format: "text", "tree" for Penn brackets, "drawing" for a tree in box characters, or
                "svg" or "dot" for a picture of the chart if there is one, else of the derivations.
            color: Use ANSI colours in the formats meant for a terminal.
        """
        if format not in _FORMATS:
            raise ArgumentError(f"there is no format {format!r}; use one of {', '.join(_FORMATS)}")
        options = options_pb2.RenderOptions(format=_FORMATS[format], color=color)
        return call_for_bytes(
            library.intarsia_parser_render,
            self._compiled.handle,
            Bytes(self._message.SerializeToString()),
            Bytes(options.SerializeToString()),
        ).decode()

    def to_message(self) -> result_pb2.Result:
        """A copy of the v1.Result."""
        return result_pb2.Result.FromString(self._message.SerializeToString())

    def __bool__(self) -> bool:
        if self.verdict is Verdict.UNDECIDED:
            raise UndecidedError(f"the sentence is undecided: {self.detail}")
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
        return Result, (self._message, self._compiled)
