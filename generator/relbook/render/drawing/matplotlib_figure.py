"""A plot as an ordinary Matplotlib figure, whose axes, lines and bars can be restyled."""

import math
import re
from io import BytesIO
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.axis import Axis as Ruler
from matplotlib.figure import Figure
from matplotlib.mathtext import MathTextParser
from matplotlib.ticker import ScalarFormatter

from relbook.document.blocks import Illustration, Inlines, Span, plain_text
from relbook.document.mathml import Math, linear
from relbook.language.grammar import decimal_mark, local_digits
from relbook.render.drawing.plots import COLOURS as SERIES_COLOURS
from relbook.render.drawing.plots import DASHES, is_filled, scales_of
from relbook.render.ink import COLOURS
from relbook.solution.figures import Axis, Mark, Plot, Series

MARKERS = "os^"


class NotebookFigure(Figure):
    """A notebook shows it even if pyplot has not been loaded."""

    def _repr_png_(self) -> bytes:
        picture = BytesIO()
        self.savefig(picture, format="png")
        return picture.getvalue()


class _LocalNumbers(ScalarFormatter):
    def __init__(self, language: str) -> None:
        super().__init__(useOffset=False)
        self.language = language

    def __call__(self, x: float, pos: int | None = None) -> str:
        return super().__call__(x, pos).replace(".", decimal_mark(self.language))


def matplotlib_figure(plot: Plot, illustration: Illustration) -> Figure:
    figure = NotebookFigure(figsize=(6.4, 5.4 if plot.tall else 4), layout="constrained")
    axes = figure.add_subplot()
    axes.set_title(_text(illustration.caption), wrap=True, pad=14)
    axes.grid(color=COLOURS["grid"], linewidth=0.5)
    axes.set_axisbelow(True)

    lines = [series for series in plot.series if not is_filled(series)]
    for series in filter(is_filled, plot.series):
        _fill(axes, series, _label(series, illustration))
    for index, series in enumerate(lines):
        _line(axes, series, _label(series, illustration), index)
    if len(plot.series) > 1 and any(series.label for series in plot.series):
        axes.legend()

    across, up = scales_of(plot, illustration.language)
    axes.set_xscale("log" if across.logarithmic else "linear")
    axes.set_yscale("log" if up.logarithmic else "linear")
    _rule(axes.xaxis, plot.x, illustration)
    _rule(axes.yaxis, plot.y, illustration)
    for mark in plot.marks:
        _mark(axes, mark, (across.least, up.least), illustration)
    axes.set_xlim(across.least, across.most)
    # A little room, or the frame would hide a line that runs along 0 or 1.
    room = 0 if up.logarithmic else 0.02 * (up.most - up.least)
    stands_on_axis = any(map(is_filled, plot.series))
    axes.set_ylim(up.least if stands_on_axis else up.least - room, up.most + room)
    return figure


def _label(series: Series, illustration: Illustration) -> str | None:
    return _text(illustration.words(series.label, None)) if series.label else None


def _heights(series: Series) -> list[float]:
    return [math.nan if y is None else y for y in series.ys]


def _fill(axes: Axes, series: Series, label: str | None) -> None:
    if series.style == "band":
        axes.fill(series.xs, _heights(series), color=COLOURS["shade"], linewidth=0, label=label)
        return
    if series.style == "area":
        axes.fill_between(series.xs, _heights(series), color=COLOURS["shade"], label=label)
        return
    starts, widths = series.xs[:-1], [end - start for start, end in pairwise(series.xs)]
    axes.bar(starts, _heights(series), widths, align="edge", color=COLOURS["shade"], edgecolor="black", label=label)


def _line(axes: Axes, series: Series, label: str | None, index: int) -> None:
    colour = COLOURS[SERIES_COLOURS[index % len(SERIES_COLOURS)]]
    (line,) = axes.plot(series.xs, _heights(series), color=colour, label=label)
    if series.style in ("points", "ticks"):
        line.set_linestyle("none")
    elif dashes := DASHES[index % len(DASHES)]:
        line.set_dashes(dashes)
    if series.style == "ticks":
        line.set_marker("|")
        line.set_markersize(8)
        line.set_clip_on(False)  # the last suspension often lies on the frame
    elif series.style != "line":
        line.set_marker(MARKERS[index % len(MARKERS)])
        line.set_markersize(4)


def _mark(axes: Axes, mark: Mark, corner: tuple[float, float], illustration: Illustration) -> None:
    left, bottom = corner
    axes.hlines(mark.y, left, mark.x, colors="black", linestyles="dotted", linewidth=0.8)
    axes.vlines(mark.x, bottom, mark.y, colors="black", linestyles="dotted", linewidth=0.8)
    axes.scatter([mark.x], [mark.y], s=22, facecolors="white", edgecolors="black", zorder=3)
    if mark.label:
        words = _text(illustration.words(mark.label, None))
        axes.annotate(words, (mark.x, mark.y), xytext=(5, 5), textcoords="offset points")


def _rule(ruler: Ruler, axis: Axis, illustration: Illustration) -> None:
    ruler.set_label_text(_text(illustration.words(axis.label, axis.unit)))
    if axis.rulings or (axis.logarithmic and axis.ticks):
        ruler.set_ticks(axis.rulings, [""] * len(axis.rulings), minor=True)
        ruler.grid(True, which="minor", color=COLOURS["grid"], linewidth=0.3)
    if axis.ticks is not None:
        numbers = [local_digits(f"{number:.10g}", illustration.language) for _, number in axis.ticks]
        ruler.set_ticks([place for place, _ in axis.ticks], numbers)
    elif not axis.logarithmic:
        ruler.set_major_formatter(_LocalNumbers(illustration.language))


def _text(words: Inlines) -> str:
    """Maths goes between dollar signs, as Matplotlib reads it. A user's own dollar sign stays one."""
    parts = []
    for part in words:
        if isinstance(part, Math):
            parts.append(_formula(part))
        elif isinstance(part, Span) and part.style in ("sup", "sub"):
            script = "^" if part.style == "sup" else "_"
            parts.append(f"${{}}{script}{{{_upright(plain_text(part.content))}}}$")
        else:
            parts.append(plain_text((part,)).replace("$", r"\$"))
    return "".join(parts)


def _formula(formula: Math) -> str:
    written = f"${_mathtext(formula)}$"
    try:
        MathTextParser("path").parse(written)
    except ValueError:
        return linear(formula).replace("$", r"\$")
    return written


def _mathtext(formula: Math) -> str:
    parts = [_mathtext(child) for child in formula.children]
    match formula.tag:
        case "mi" if len(formula.text) == 1 and formula.text.isalpha() and formula.style != "normal":
            return formula.text
        case "mrow":
            return "".join(parts)
        case "msub":
            return f"{{{parts[0]}}}_{{{parts[1]}}}"
        case "msup":
            return f"{{{parts[0]}}}^{{{parts[1]}}}"
        case "msubsup":
            return f"{{{parts[0]}}}_{{{parts[1]}}}^{{{parts[2]}}}"
        case "mover" if formula.children[1].text == "¯":
            return rf"\bar{{{parts[0]}}}"
    return _upright(linear(formula))


def _upright(text: str) -> str:
    escaped = re.sub(r"([%$#_{} ])", r"\\\1", text.replace("\xa0", " "))
    return rf"\mathrm{{{escaped.replace(',', '{,}')}}}" if text else ""
