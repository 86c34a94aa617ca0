"""Draws time against length."""

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

Curve = dict[int, float]


def plot(ours: dict[str, Curve], peer: dict[str, Curve], path: Path) -> None:
    """A grammar has one colour: solid for Intarsia, and dashed for libmarpa."""
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "intarsia"})
    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    for index, name in enumerate(ours):
        for curves, style, label in ((ours, "o-", name), (peer, "x--", None)):
            points = curves[name]
            axes.loglog(list(points), list(points.values()), style, color=f"C{index}", label=label)
    axes.set(xlabel="tokens in the sentence", ylabel="seconds")
    axes.set_title("Intarsia, whole process (solid); libmarpa, without loading (dashed)")
    axes.grid(alpha=0.3)
    figure.legend(loc="outside lower center", ncols=3, frameon=False)
    figure.savefig(path, metadata={"Date": None, "Creator": None})
